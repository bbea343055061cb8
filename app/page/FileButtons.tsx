import { type ReactNode, useState, useSyncExternalStore } from 'react';
import { Icon } from '../playpen/Icon.tsx';
import type { PlaypenModel } from '../playpen/model.ts';
import type { Texts } from '../playpen/snippet.ts';
import { MAX_TABS, isTabName } from './workspace.ts';

/** Adds a module, or removes the one on show. */
export function FileButtons({ model }: { model: PlaypenModel }): ReactNode {
  const { texts, tab } = useSyncExternalStore(model.subscribe, model.get);
  const [isNaming, setNaming] = useState(false);

  function add(input: HTMLInputElement): void {
    const typed = input.value.trim().replace(/^\.\//, '');
    const name = `./${typed}${typed.includes('.') ? '' : '.js'}`;
    input.setCustomValidity(isTabName(name) ? '' : 'Use letters, digits and dashes, as in math.js');
    if (!input.reportValidity()) return;
    model.edit(name, texts[name] ?? '');
    model.set({ tab: name, jump: { line: 1 } });
    setNaming(false);
  }

  function remove(): void {
    const rest = Object.fromEntries(Object.entries(texts).filter(([name]) => name !== tab));
    model.replaceTexts(rest as Texts, `Removed ${tab}.`);
  }

  return (
    <div className="new-file">
      {isNaming ? (
        <input
          autoFocus
          size={10}
          aria-label="File name"
          placeholder="math.js"
          onBlur={() => setNaming(false)}
          onKeyDown={(event) => {
            if (event.key === 'Escape') setNaming(false);
            if (event.key !== 'Enter') return;
            event.preventDefault();
            add(event.currentTarget);
          }}
        />
      ) : (
        <button
          type="button"
          className="button quiet"
          aria-label="Add a file"
          title="Add a file"
          disabled={Object.keys(texts).length >= MAX_TABS}
          onClick={() => setNaming(true)}
        >
          <Icon name="plus" />
        </button>
      )}
      {tab.includes('.') && (
        <button
          type="button"
          className="button quiet"
          aria-label="Remove this file"
          title="Remove this file"
          onClick={remove}
        >
          <Icon name="minus" />
        </button>
      )}
    </div>
  );
}
