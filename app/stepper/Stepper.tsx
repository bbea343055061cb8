// The step view's way in: it waits until the record has the moment that was asked for.
import { type ReactNode, useLayoutEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { PlaypenModel } from '../playpen/model.ts';
import type { StepRequest } from '../playpen/stepping.ts';
import { destinationOf } from './moves.ts';
import css from './stepper.css?inline';
import { StepView } from './StepView.tsx';

let sheet: CSSStyleSheet | undefined;

function styleRootOf(element: HTMLElement): void {
  const root = element.getRootNode() as ShadowRoot;
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(css);
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

export function Stepper({ model }: { model: PlaypenModel }): ReactNode {
  const view = useSyncExternalStore(model.runs.subscribe, model.runs.get);
  const request = useSyncExternalStore(model.subscribe, () => model.get().stepRequest);
  const holder = useRef<HTMLDivElement>(null);
  const [met, setMet] = useState<{ request: StepRequest; run: number; index: number }>();

  useLayoutEffect(() => styleRootOf(holder.current as HTMLElement), []);
  useLayoutEffect(() => {
    const index = request && request !== met?.request ? destinationOf(request, view) : undefined;
    if (index === null) model.stopStepping();
    else if (index !== undefined && request) setMet({ request, run: view.id, index });
  }, [model, request, met, view]);

  return (
    <div className="stepper-holder" ref={holder}>
      {met?.run === view.id && view.timeline?.length ? (
        <StepView key={view.id} model={model} view={view} timeline={view.timeline} wanted={met} />
      ) : null}
    </div>
  );
}
