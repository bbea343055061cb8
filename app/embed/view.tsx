import { flushSync } from 'react-dom';
import { type Root, createRoot } from 'react-dom/client';
import type { PlaypenModel } from '../playpen/model.ts';
import { Playpen } from '../playpen/Playpen.tsx';
import { Resilient } from '../playpen/Resilient.tsx';
import { styledShadowOf } from '../playpen/shadow.ts';
import { textScales } from '../playpen/textScale.ts';
import { type Footprint, footprintOf } from './footprint.ts';
import { playgroundCommands } from './playgroundLink.ts';
import './soleText.ts';

const waiting = new Map<HTMLElement, PlaypenModel>();
const roots = new WeakMap<HTMLElement, Root>();
/** Measured once, since afterwards the block is no longer laid out. */
const footprints = new WeakMap<HTMLElement, Footprint>();

function draw(host: HTMLElement, model: PlaypenModel): void {
  const { metrics, textScale, style } = footprints.get(host) as Footprint;
  const container = document.createElement('div');
  container.className = 'root embedded';
  for (const [name, value] of Object.entries(style)) container.style.setProperty(name, value);
  // The sandbox starts when the reader shows interest, not for every snippet that scrolls by.
  for (const type of ['pointerenter', 'focusin']) container.addEventListener(type, () => model.runs.warm());
  styledShadowOf(host).replaceChildren(container);
  const root = createRoot(container);
  roots.set(host, root);
  root.render(
    <Resilient>
      <Playpen
        model={model}
        layout="block"
        metrics={metrics}
        textScale={textScale}
        commands={() => playgroundCommands(host, model)}
      />
    </Resilient>,
  );
}

/** Measures all blocks before it changes any, so that the page is laid out once. No frame is painted between. */
export function drawWaiting(): void {
  const batch = [...waiting];
  if (batch.length === 0) return;
  waiting.clear();
  const scales = textScales();
  for (const [host, model] of batch) {
    if (!footprints.has(host))
      footprints.set(host, footprintOf(host, model.get().original.main.split('\n').length, scales));
  }
  flushSync(() => batch.forEach(([host, model]) => draw(host, model)));
}

/** Returns what takes it down. */
export function showPlaypen(host: HTMLElement, model: PlaypenModel): () => void {
  waiting.set(host, model);
  queueMicrotask(drawWaiting);
  return () => {
    waiting.delete(host);
    roots.get(host)?.unmount();
    roots.delete(host);
  };
}
