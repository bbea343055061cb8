import { type ReactNode, useSyncExternalStore } from 'react';
import { Playpen } from '../playpen/Playpen.tsx';
import { FileButtons } from './FileButtons.tsx';
import { Header } from './Header.tsx';
import type { Playground } from './playground.ts';
import { isShareFragment } from './share.ts';

const METRICS = { fontSize: 14, lineHeight: 22, padding: 14 };

export function Page({ playground, host }: { playground: Playground; host: HTMLElement }): ReactNode {
  const { source, message } = useSyncExternalStore(playground.subscribe, playground.get);
  return (
    <div className="root page">
      <Header playground={playground} host={host} />
      <main>
        {isShareFragment(source) && (
          <div className="notice">
            <span>This code came from a link. Read it before you run it. Your own draft is untouched.</span>
            <button type="button" className="link" onClick={() => playground.go('')}>
              Back to my draft
            </button>
          </div>
        )}
        {message && (
          <div className={`notice message${message.isProblem ? ' problem' : ''}`} role="alert">
            <span>{message.text}</span>
            {message.copyable && (
              <textarea
                readOnly
                rows={1}
                aria-label="Text to copy"
                value={message.copyable}
                onFocus={(event) => event.target.select()}
              />
            )}
            <button type="button" className="link" onClick={() => playground.set({ message: null })}>
              Dismiss
            </button>
          </div>
        )}
        <Playpen model={playground.model} layout="split" metrics={METRICS}>
          <FileButtons model={playground.model} />
        </Playpen>
      </main>
    </div>
  );
}
