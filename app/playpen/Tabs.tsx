import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import type { Doc } from '../editor/types.ts';
import type { Say } from './labels.ts';
import { isSetupTab } from './snippet.ts';

export const titleOf = ({ name, syntax }: Doc, say: Say): string =>
  name.includes('.') || isSetupTab(name) ? name.replace(/^\.\//, '') : say(syntax);

interface Props {
  docs: Doc[];
  current: string;
  say: Say;
  onSelect(name: string): void;
  onRename?(name: string): void;
}

export function Tabs({ docs, current, say, onSelect, onRename }: Props): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const tab = list.current?.querySelector<HTMLElement>('[aria-selected=true]');
    if (tab) list.current?.scrollTo({ left: tab.offsetLeft - list.current.offsetLeft - 20 });
  }, [current]);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key === 'F2') return onRename?.(current);
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const at = (docs.findIndex(({ name }) => name === current) + step + docs.length) % docs.length;
    onSelect((docs[at] as Doc).name);
    (event.currentTarget.children[at] as HTMLElement).focus();
  }
  return (
    <div
      ref={list}
      className="tabs"
      part="tabs"
      role="tablist"
      aria-label={say('tabs')}
      onKeyDown={onKeyDown}
    >
      {docs.map((doc) => (
        <button
          key={doc.name}
          type="button"
          role="tab"
          aria-selected={doc.name === current}
          tabIndex={doc.name === current ? 0 : -1}
          translate="no"
          onClick={() => onSelect(doc.name)}
          onDoubleClick={() => onRename?.(doc.name)}
        >
          {titleOf(doc, say)}
        </button>
      ))}
    </div>
  );
}
