import { type ReactNode, useEffect, useState } from 'react';
import { lazy } from '../runner/lazy.ts';
import type { Stepper } from '../stepper/Stepper.tsx';
import type { PlaypenModel } from './model.ts';

const loadStepper = lazy('its step view', () => import('../stepper/Stepper.tsx'));

export function LazyStepper({ model }: { model: PlaypenModel }): ReactNode {
  const [loaded, setLoaded] = useState<{ Stepper: typeof Stepper }>();
  useEffect(() => {
    loadStepper().then(setLoaded, (error: Error) => {
      // A run that failed has said so itself.
      if (model.runs.get().status !== 'failed')
        model.runs.show({ kind: 'note', text: model.wordsFor(error) });
      model.stopStepping();
    });
  }, [model]);
  return loaded && <loaded.Stepper model={model} />;
}
