// Everything that a run produces: its preview, status, console, leaks and prompt line.
import { type ReactNode, useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { ConsoleContext, type ConsoleHost } from '../console/context.ts';
import { Log } from '../console/Log.tsx';
import type { Say } from './labels.ts';
import type { PlaypenModel } from './model.ts';
import { PreviewPane } from './PreviewPane.tsx';
import { Resilient } from './Resilient.tsx';
import { tabOf } from './snippet.ts';
import { useExtras } from './useExtras.ts';
import { useSteadyHeight } from './useSteadyHeight.ts';

const STATUS_LABELS = {
  idle: 'idle',
  running: 'running',
  failed: 'statusFailed',
  ok: 'statusOk',
  error: 'statusError',
  timeout: 'statusTimeout',
  stopped: 'statusStopped',
  crashed: 'statusCrashed',
} as const;

const durationText = (ms: number, say: Say): string =>
  ms < 1000
    ? say('milliseconds', { count: Math.max(1, Math.round(ms)) })
    : say('seconds', { count: Math.round(ms / 100) / 10 });

interface Props {
  model: PlaypenModel;
  say: Say;
  previewHeight: number | undefined;
}

export function Results({ model, say, previewHeight }: Props): ReactNode {
  const { runs } = model;
  const view = useSyncExternalStore(runs.subscribe, runs.get);
  const { status, result, question, isFlooding } = view;
  const extras = useExtras();
  const panel = useRef<HTMLDivElement>(null);
  const step = useSyncExternalStore(model.subscribe, () => model.get().step);
  const request = useSyncExternalStore(model.subscribe, () => model.get().stepRequest);
  const isStepping = step !== null || (request !== null && request.to !== 'debugger');
  const items = useMemo(
    () => (isStepping ? (extras?.itemsUpTo(view.items, step) ?? []) : view.items),
    [isStepping, extras, view.items, step],
  );
  useSteadyHeight(panel, runs);
  const attention = step && !question ? null : view.attention;
  useEffect(
    () => (attention ? extras?.keepInView(panel.current as HTMLElement) : undefined),
    [attention, extras],
  );
  // "Finished" with no verdict below it would read as a pass.
  const lacksView = isStepping ? !step && status !== 'running' : !extras && (question || result?.checks);

  const host = useMemo(
    (): ConsoleHost => ({
      say,
      isFlooding,
      extras,
      actions: extras?.itemActionsFor(model),
      linkTo({ file, line = 1, column }) {
        const tab = tabOf(file, Object.keys(model.get().texts));
        return tab === undefined
          ? model.host.linkTo?.(file ?? '', { line, column })
          : () => model.get().step ?? model.set({ tab, jump: { line, column } });
      },
    }),
    [model, extras, isFlooding, say],
  );

  return (
    <ConsoleContext.Provider value={host}>
      <div ref={panel} className="results" part="console" data-status={lacksView ? 'running' : status}>
        {extras && request && (
          <Resilient>
            <extras.LazyStepper model={model} />
          </Resilient>
        )}
        <PreviewPane
          container={runs.previewContainer}
          isShown={view.hasPreview}
          authorsHeight={previewHeight}
          resizeLabel={say('resizePreview')}
        />
        <p className="status" part="status" role="status">
          <span>{say(lacksView ? 'loading' : question ? 'waiting' : STATUS_LABELS[status])}</span>
          {result && <span>{durationText(result.durationMs, say)}</span>}
          {view.isOutdated && <span className="outdated">{say('earlierChanged')}</span>}
          {view.dropped > 0 && <span className="dropped">{say('dropped', { count: view.dropped })}</span>}
        </p>
        <Resilient>
          <Log runId={view.id} items={items} attention={view.attention} />
        </Resilient>
        {extras && <extras.Panels model={model} view={view} isStepping={isStepping} />}
      </div>
    </ConsoleContext.Provider>
  );
}
