// What follows an error's message: its stack, its cause, and its repair for as long as that applies.
import { type ReactNode, useSyncExternalStore } from 'react';
import type { RunError } from '../../runner/index.ts';
import { feature } from '../../ui/feature.ts';
import { useConsoleHost } from '../context.ts';
import { LineLink } from '../LineLink.tsx';
import { withCode } from '../../ui/withCode.tsx';

export const REPAIRS = 'its repairs';
const useRepairView = feature(REPAIRS, () => import('./Repair.tsx'));

export function ErrorDetails({ error }: { error: RunError }): ReactNode {
  const { say, actions } = useConsoleHost();
  const { subscribe, repairs, stepping } = actions;
  const canRetrace = useSyncExternalStore(subscribe, () => stepping.canRetrace(error));
  const before = useSyncExternalStore(subscribe, () => repairs.textFor(error));
  const isApplied = useSyncExternalStore(subscribe, () => repairs.isApplied(error));
  const { stack = [], hint, fix } = error;
  const view = useRepairView(before !== undefined);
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
      {view && fix && before !== undefined && (
        <view.Repair fix={fix} before={before} onApply={() => repairs.apply(error)} />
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
