// The step view's way in: it waits until the record has the moment that was asked for.
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { StepView } from './StepView.tsx';
import { destinationOf } from './moves.ts';
import css from './stepper.css?inline';
import type { StepRequest, StepperProps } from './types.ts';

let sheet: CSSStyleSheet | undefined;

function styleRootOf(element: HTMLElement): void {
  const root = element.getRootNode() as ShadowRoot;
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(css);
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

export function Stepper(props: StepperProps): ReactNode {
  const { run, request, onClose } = props;
  const holder = useRef<HTMLDivElement>(null);
  const [met, setMet] = useState<{ request: StepRequest; run: number; index: number }>();

  useLayoutEffect(() => styleRootOf(holder.current as HTMLElement), []);
  useLayoutEffect(() => {
    const index = request === met?.request ? undefined : destinationOf(request, run);
    if (index === null) onClose();
    else if (index !== undefined) setMet({ request, run: run.id, index });
  }, [onClose, request, met, run]);

  return (
    <div className="stepper-holder" ref={holder}>
      {met?.run === run.id && run.timeline?.length ? (
        <StepView key={run.id} {...props} timeline={run.timeline} wanted={met} />
      ) : null}
    </div>
  );
}
