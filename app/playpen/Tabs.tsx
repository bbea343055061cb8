import type { KeyboardEvent, ReactNode } from 'react';
import type { Doc } from '../editor/types.ts';
import type { Say } from './labels.ts';

export const titleOf = ({ name, syntax }: Doc, say: Say): string =>
  name.includes('.') ? name.replace(/^\.\//, '') : say(syntax);

interface Props {
  docs: Doc[];
  current: string;
  say: Say;
  onSelect(name: string): void;
}

export function Tabs({ docs, current, say, onSelect }: Props): ReactNode {
  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const at = (docs.findIndex(({ name }) => name === current) + step + docs.length) % docs.length;
    onSelect((docs[at] as Doc).name);
    (event.currentTarget.children[at] as HTMLElement).focus();
  }
  return (
    <div className="tabs" part="tabs" role="tablist" aria-label={say('tabs')} onKeyDown={onKeyDown}>
      {docs.map((doc) => (
        <button
          key={doc.name}
          type="button"
          role="tab"
          aria-selected={doc.name === current}
          tabIndex={doc.name === current ? 0 : -1}
          onClick={() => onSelect(doc.name)}
        >
          {titleOf(doc, say)}
        </button>
      ))}
    </div>
  );
}
