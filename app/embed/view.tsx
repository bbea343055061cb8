import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { PlaypenModel } from '../playpen/model.ts';
import { Playpen } from '../playpen/Playpen.tsx';
import { styledShadowOf } from '../playpen/shadow.ts';
import type { Footprint } from './footprint.ts';

/** Draws within this task, so the block is never seen missing. Returns what takes it down. */
export function showPlaypen(
  host: HTMLElement,
  model: PlaypenModel,
  { metrics, style }: Footprint,
): () => void {
  const container = document.createElement('div');
  container.className = 'root embedded';
  for (const [name, value] of Object.entries(style)) container.style.setProperty(name, value);
  // The sandbox starts when the reader shows interest, not for every snippet that scrolls by.
  for (const type of ['pointerenter', 'focusin']) container.addEventListener(type, () => model.runs.warm());
  styledShadowOf(host).replaceChildren(container);
  const root = createRoot(container);
  flushSync(() => root.render(<Playpen model={model} layout="block" metrics={metrics} />));
  return () => root.unmount();
}
