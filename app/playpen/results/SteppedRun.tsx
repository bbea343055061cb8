// Loads the step view, and shows it the playpen's run.
import { type ReactNode, useCallback, useEffect, useMemo, useState } from 'react';
import { lazy } from '../../runner/loading/lazy.ts';
import type { Stepper } from '../../stepper/Stepper.tsx';
import type { RecordedRun, ShownStep } from '../../stepper/types.ts';
import { useMember, useStore } from '../../ui/useStore.ts';
import { mayBeFromRecording } from '../model/debuggerStops.ts';
import type { PlaypenModel } from '../model/model.ts';
import type { RunView } from '../model/runView.ts';
import { tabOf } from '../model/snippet.ts';

const loadStepper = lazy('its step view', () => import('../../stepper/Stepper.tsx'));

const recordedRunOf = ({
  id,
  timeline,
  status,
  errors,
  items,
  isBidden,
  question,
  hasPreview,
}: RunView): RecordedRun => ({
  id,
  timeline,
  isOver: status !== 'running',
  errors,
  printed: items.flatMap((item) => (item.kind === 'entry' ? item.entry.text : [])),
  isBidden,
  isAsking: question !== undefined,
  hasPreview,
  mayHaveFailedByRecording: errors.some(mayBeFromRecording),
});

export function SteppedRun({ model }: { model: PlaypenModel }): ReactNode {
  const { code, runs, stepping } = model;
  const [loaded, setLoaded] = useState<{ Stepper: typeof Stepper }>();
  useEffect(() => {
    loadStepper().then(setLoaded, (error: Error) => {
      // A run that failed has said so itself.
      if (runs.get().status !== 'failed') runs.show({ kind: 'note', text: model.wordsFor(error) });
      stepping.stop();
    });
  }, [model, runs, stepping]);

  const { say, predicts } = useStore(model);
  const view = useStore(runs);
  const { request, step } = useStore(stepping);
  const tab = useMember(code, 'tab');
  const run = useMemo(() => recordedRunOf(view), [view]);
  const showTab = useCallback((name: string) => code.set({ tab: name }), [code]);
  const onStep = useCallback((step: ShownStep) => stepping.show(step), [stepping]);
  const onClose = useCallback(() => stepping.stop(), [stepping]);
  const texts = view.ranTexts ?? {};
  if (!loaded || !request) return null;
  return (
    <loaded.Stepper
      {...{ run, request, say, predicts, tab, texts, showTab, onStep, onClose }}
      shownLine={step?.line}
      tabOf={(file) => tabOf(file, Object.keys(texts))}
    />
  );
}
