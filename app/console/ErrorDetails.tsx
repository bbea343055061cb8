// What follows an error's message: its stack, its cause, and its repair for as long as that applies.
import { type ReactNode, useMemo, useSyncExternalStore } from 'react';
import type { RunError } from '../runner/index.ts';
import { changedLines } from './changedLines.ts';
import { type ItemActions, useConsoleHost } from './context.ts';
import { LineLink } from './LineLink.tsx';
import { withCode } from './withCode.tsx';

const SIGNS = { removed: '−', added: '+', kept: '', gap: '⋯' };
const SPOKEN = { removed: 'lineBefore', added: 'lineAfter' } as const;

function Diff({ before, after }: { before: string; after: string }): ReactNode {
  const { say } = useConsoleHost();
  const lines = useMemo(() => changedLines(before, after), [before, after]);
  return (
    <div className="diff" translate="no">
      {lines.map(({ kind, number, pieces }, at) => (
        <div key={at} className={`diff-${kind}`}>
          <span className="diff-number" aria-hidden>
            {number}
          </span>
          <span
            className="diff-sign"
            {...(kind in SPOKEN && { role: 'img', 'aria-label': say(SPOKEN[kind as keyof typeof SPOKEN]) })}
          >
            {SIGNS[kind]}
          </span>
          <span>
            {pieces.map(({ text, isChanged }, index) =>
              isChanged ? <mark key={index}>{text}</mark> : <span key={index}>{text}</span>,
            )}
          </span>
        </div>
      ))}
    </div>
  );
}

export function ErrorDetails({ error, actions }: { error: RunError; actions: ItemActions }): ReactNode {
  const { say } = useConsoleHost();
  const { subscribe, repairs, stepping } = actions;
  const canRetrace = useSyncExternalStore(subscribe, () => stepping.canRetrace(error));
  const before = useSyncExternalStore(subscribe, () => repairs.textFor(error));
  const isApplied = useSyncExternalStore(subscribe, () => repairs.isApplied(error));
  const { stack = [], hint, fix } = error;
  return (
    <>
      {(stack.length > 1 || stack[0]?.name) && (
        <ol className="stack">
          {stack.slice(0, 8).map((frame, at) => (
            <li key={at}>
              {frame.name || say('anonymous')} <LineLink place={frame} />
            </li>
          ))}
        </ol>
      )}
      {hint && (
        <p className="hint" part="hint" translate="yes">
          {withCode(hint)}
        </p>
      )}
      {isApplied && (
        <p className="applied" translate="yes">
          {say('applied')}
        </p>
      )}
      {fix && before !== undefined && (
        <div className="repair" part="repair" translate="yes">
          <div className="repair-head">
            <span>{withCode(fix.title)}</span>
            <button type="button" onClick={() => repairs.apply(error)}>
              {say('apply')}
            </button>
          </div>
          <Diff before={before} after={fix.code} />
        </div>
      )}
      {canRetrace && (
        <button
          type="button"
          className="link retrace"
          translate="yes"
          onClick={() => stepping.retrace(error)}
        >
          {say('howDidItGetHere')}
        </button>
      )}
    </>
  );
}
