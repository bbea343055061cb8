// Everything that a run produces: its preview, status, console, leaks and prompt line.
import { type ReactNode, useMemo, useRef, useSyncExternalStore } from 'react';
import { Checks } from '../console/Checks.tsx';
import { ConsoleContext, type ConsoleHost } from '../console/context.ts';
import { Leaks } from '../console/Leaks.tsx';
import { Log } from '../console/Log.tsx';
import { PromptLine } from '../console/PromptLine.tsx';
import { QuestionForm } from '../console/QuestionForm.tsx';
import { Blocked } from './Blocked.tsx';
import type { Say } from './labels.ts';
import { LazyStepper } from './LazyStepper.tsx';
import { itemsUpTo } from './stepping.ts';
import { tabOf } from './marks.ts';
import type { PlaypenModel } from './model.ts';
import { PreviewPane } from './PreviewPane.tsx';
import { applyRepair, isRepaired, tabToRepair } from './repairs.ts';
import { Resilient } from './Resilient.tsx';
import { useBroughtIntoView, useSteadyHeight } from './resultsInView.ts';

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
  const { status, result, question } = view;
  const panel = useRef<HTMLDivElement>(null);
  const isStale = useSyncExternalStore(model.subscribe, () => model.get().ranTexts !== model.get().texts);
  const step = useSyncExternalStore(model.subscribe, () => model.get().step);
  const request = useSyncExternalStore(model.subscribe, () => model.get().stepRequest);
  const isStepping = step !== null || (request !== null && request.to !== 'debugger');
  const items = useMemo(
    () => (isStepping ? itemsUpTo(view.items, step) : view.items),
    [isStepping, view.items, step],
  );
  useSteadyHeight(panel, runs);
  useBroughtIntoView(panel, step && !question ? null : view.attention);

  const host = useMemo(
    (): ConsoleHost => ({
      say,
      subscribe: model.subscribe,
      repairs: {
        textFor: (error) => model.get().texts[tabToRepair(model, error) ?? ''],
        isApplied: (error) => isRepaired(model, error),
        apply: (error) => applyRepair(model, error),
      },
      stepping: {
        canRetrace: ({ name, stack }) =>
          model.get().canStep &&
          (name === 'TimeoutError' || stack !== undefined) &&
          model.get().ranTexts?.main === model.shownTexts.main,
        retrace: (error) => model.stepTo({ to: 'error', index: runs.get().errors.indexOf(error) }),
        pick(item) {
          const index = runs
            .get()
            .items.filter(({ kind }) => kind === 'entry')
            .indexOf(item);
          if (model.get().step && index >= 0) model.stepTo({ to: 'entry', index });
        },
      },
      linkTo({ file, line = 1, column }) {
        const tab = tabOf(file, Object.keys(model.get().texts));
        return tab === undefined
          ? model.host.linkTo?.(file ?? '', { line, column })
          : () => model.get().step ?? model.set({ tab, jump: { line, column } });
      },
    }),
    [model, runs, say],
  );

  return (
    <ConsoleContext.Provider value={host}>
      <div ref={panel} className="results" part="console" data-status={status}>
        {request && (
          <Resilient>
            <LazyStepper model={model} />
          </Resilient>
        )}
        <PreviewPane
          container={runs.previewContainer}
          isShown={view.hasPreview}
          authorsHeight={previewHeight}
          resizeLabel={say('resizePreview')}
        />
        <p className="status" part="status" role="status">
          <span>{say(question ? 'waiting' : STATUS_LABELS[status])}</span>
          {result && <span>{durationText(result.durationMs, say)}</span>}
          {view.dropped > 0 && <span className="dropped">{say('dropped', { count: view.dropped })}</span>}
        </p>
        <Resilient>
          <Log runId={view.id} items={items} attention={view.attention} />
        </Resilient>
        {question && (
          <QuestionForm
            key={view.items.length}
            question={question.question}
            takesFocus={view.isBidden}
            onAnswer={question.answer}
          />
        )}
        <Blocked origins={view.blocked} say={say} grant={model.host.grant} />
        <Leaks leaks={isStepping && !step?.isLast ? [] : view.leaks} />
        <div className="announced" aria-live="polite">
          {result?.checks && (
            <Checks isStale={isStale} checks={result.checks} skipped={result.skippedChecks ?? []} />
          )}
        </div>
        {view.isAlive && result && !question && !isStepping && (
          <PromptLine history={runs.history} onEnter={(line) => void runs.evaluate(line)} />
        )}
      </div>
    </ConsoleContext.Provider>
  );
}
