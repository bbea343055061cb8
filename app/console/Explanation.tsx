// What follows an error's message: its cause, and its repair for as long as that applies.
import { type ReactNode, useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { RunError } from '../runner/index.ts';
import { lazy } from '../runner/lazy.ts';
import { useConsoleHost } from './context.ts';
import { withCode } from './withCode.tsx';
import type { changedLines } from './changedLines.ts';

const loadDiff = lazy('its view of a repair', () => import('./changedLines.ts'));

const SIGNS = { removed: '−', added: '+', kept: '', gap: '⋯' };
const SPOKEN = { removed: 'lineBefore', added: 'lineAfter' } as const;

function Diff({ before, after }: { before: string; after: string }): ReactNode {
  const { say } = useConsoleHost();
  const [compare, setCompare] = useState<typeof changedLines>();
  // Without it, the title still says what would change.
  useEffect(
    () =>
      void loadDiff().then(
        (loaded) => setCompare(() => loaded.changedLines),
        () => null,
      ),
    [],
  );
  const lines = useMemo(() => compare?.(before, after), [compare, before, after]);
  return (
    lines && (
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
    )
  );
}

export function Explanation({ error }: { error: RunError }): ReactNode {
  const { say, subscribe, repairs, stepping } = useConsoleHost();
  const canRetrace = useSyncExternalStore(subscribe, () => stepping.canRetrace(error));
  const before = useSyncExternalStore(subscribe, () => repairs.textFor(error));
  const isApplied = useSyncExternalStore(subscribe, () => repairs.isApplied(error));
  const { hint, fix } = error;
  return (
    <>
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
