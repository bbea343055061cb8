// Everything that a run produces: its preview, status, console, leaks and prompt line.
import { feature } from '../../ui/feature.ts';
import { useStore } from '../../ui/useStore.ts';
import { itemActionsFor } from './itemActions.ts';
import { Panels } from './Panels.tsx';
import { keepInView } from './resultsInView.ts';
import { Status } from './Status.tsx';
import { SteppedRun } from './SteppedRun.tsx';
import { itemsUpTo } from './stepShown.ts';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { ConsoleContext, type ConsoleHost } from '../../console/context.ts';
import { Log } from '../../console/Log.tsx';
import type { Say } from '../../ui/labels.ts';
import type { PlaypenModel } from '../model/model.ts';
import { PreviewPane } from './PreviewPane.tsx';
import { Resilient } from '../../ui/Resilient.tsx';
import { tabOf } from '../model/snippet.ts';
import { useSteadyHeight } from './useSteadyHeight.ts';

export const CHECK_RESULTS = 'its view of the checks';
const useChecksView = feature(CHECK_RESULTS, () => import('../../console/panels/Checks.tsx'));

interface Props {
  model: PlaypenModel;
  say: Say;
  previewHeight: number | undefined;
}

export function Results({ model, say, previewHeight }: Props): ReactNode {
  const { runs } = model;
  const view = useStore(runs);
  const { status, result, question, isFlooding } = view;
  const panel = useRef<HTMLDivElement>(null);
  const { step, request } = useStore(model.stepping);
  const checksView = useChecksView(view.hasChecks);
  const isStepping = step !== null || (request !== null && request.to !== 'debugger');
  const items = useMemo(
    () => (isStepping ? itemsUpTo(view.items, step) : view.items),
    [isStepping, view.items, step],
  );
  useSteadyHeight(panel, runs);
  const attention = step && !question ? null : view.attention;
  useEffect(() => (attention ? keepInView(panel.current as HTMLElement) : undefined), [attention]);
  // "Finished" with no verdict below it would read as a pass.
  const lacksView = isStepping ? !step && status !== 'running' : !checksView && result?.checks;

  const host = useMemo(
    (): ConsoleHost => ({
      say,
      isFlooding,
      actions: itemActionsFor(model),
      linkTo({ file, line = 1, column }) {
        const tab = tabOf(file, Object.keys(model.code.get().texts));
        return tab === undefined
          ? model.host.linkTo?.(file ?? '', { line, column })
          : () => model.stepping.get().step ?? model.code.set({ tab, jump: { line, column } });
      },
    }),
    [model, isFlooding, say],
  );

  return (
    <ConsoleContext.Provider value={host}>
      <div ref={panel} className="results" part="console" data-status={lacksView ? 'running' : status}>
        {request && (
          <Resilient>
            <SteppedRun model={model} />
          </Resilient>
        )}
        <PreviewPane
          container={runs.previewContainer}
          isShown={view.hasPreview}
          authorsHeight={previewHeight}
          resizeLabel={say('resizePreview')}
        />
        <Status view={view} preview={runs.previewContainer} isLoading={Boolean(lacksView)} say={say} />
        <Resilient>
          <Log runId={view.id} items={items} attention={view.attention} />
        </Resilient>
        <Panels model={model} view={view} isStepping={isStepping} ChecksView={checksView?.Checks} />
      </div>
    </ConsoleContext.Provider>
  );
}
