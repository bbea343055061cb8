// What the snippet has put in `localStorage`, and what becomes of it.
import { type ReactNode, useState } from 'react';
import { useStore } from '../../ui/useStore.ts';
import { MAX_KEPT_CHARS } from '../model/keptStorage.ts';
import type { PlaypenModel } from '../model/model.ts';
import type { RunView } from '../model/runView.ts';

const SHOWN = { items: 100, characters: 500 };

const cut = (text: string): string =>
  text.length > SHOWN.characters ? `${text.slice(0, SHOWN.characters)}…` : text;

export function StoredItems({ model, view }: { model: PlaypenModel; view: RunView }): ReactNode {
  const { say } = model.get();
  const { key, items, problem } = useStore(model.storage);
  const [notedRun, setNotedRun] = useState<number>();
  const isUnkept = key === undefined && view.storage !== null && !view.hasChecks;
  if (isUnkept && notedRun === undefined) setNotedRun(view.id);

  if (isUnkept && notedRun === view.id)
    return (
      <p className="panel storage-note" part="storage">
        {say('storageForOneRun')}
      </p>
    );
  const entries = Object.entries(items);
  if (entries.length === 0 || !view.hasPreview || view.hasChecks) return null;
  return (
    <div className="panel storage" part="storage">
      <details>
        <summary>{say('storage', { count: entries.length })}</summary>
        <ul tabIndex={0} translate="no">
          {entries.slice(0, SHOWN.items).map(([name, text]) => (
            <li key={name}>
              <code>{cut(name)}</code>
              <span className="body">{cut(text)}</span>
            </li>
          ))}
          {entries.length > SHOWN.items && <li>…</li>}
        </ul>
      </details>
      <button type="button" className="link" onClick={() => model.clearStorage()}>
        {say('clearStorage')}
      </button>
      {problem && (
        <p role="status">
          {say(problem === 'tooLarge' ? 'storageTooLarge' : 'storageRefused', { count: MAX_KEPT_CHARS })}
        </p>
      )}
    </div>
  );
}
