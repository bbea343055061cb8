import { type CSSProperties, type ReactNode, useState, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { Icon } from '../playpen/Icon.tsx';
import { Playpen } from '../playpen/Playpen.tsx';
import { Divider, useSplit } from './Divider.tsx';
import { FileNameInput } from './FileNameInput.tsx';
import { fileCommands, isFile } from './files.ts';
import { Header } from './Header.tsx';
import type { Playground } from './playground.ts';
import { isShareFragment } from './share.ts';

const METRICS = { fontSize: 14, lineHeight: 22, padding: 14 };

export function Page({ playground, host }: { playground: Playground; host: HTMLElement }): ReactNode {
  const { source, message, linkedStep } = useSyncExternalStore(playground.subscribe, playground.get);
  const { model } = playground;
  const [split, setSplit] = useSplit();
  /** The file that is being named: its tab, or nothing for a new one. */
  const [naming, setNaming] = useState<{ tab?: string } | null>(null);
  // At once, so that the very next key goes into the name.
  const startNaming = (file: { tab?: string }): void => flushSync(() => setNaming(file));
  return (
    <div className="root page" style={{ '--split': split } as CSSProperties}>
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
        {linkedStep !== undefined && (
          <div className="notice">
            <span>This link points to a moment in a run of its code.</span>
            <button
              type="button"
              className="link"
              onClick={() => model.stepTo({ to: 'moment', index: linkedStep })}
            >
              Run it, and go to step {linkedStep + 1}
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
        <Playpen
          model={model}
          layout="split"
          metrics={METRICS}
          textScale={1}
          commands={() => fileCommands(model, startNaming)}
          onRenameTab={(tab) => isFile(tab) && startNaming({ tab })}
          besideTabs={
            <>
              {naming && <FileNameInput model={model} tab={naming.tab} onDone={() => setNaming(null)} />}
              <button
                type="button"
                className="tab-row-button"
                aria-label="Add a file"
                title="Add a file"
                onClick={() => startNaming({})}
              >
                <Icon name="plus" />
              </button>
            </>
          }
        >
          <Divider split={split} onChange={setSplit} />
        </Playpen>
      </main>
    </div>
  );
}
