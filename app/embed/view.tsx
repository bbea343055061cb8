import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { PlaypenModel } from '../playpen/model/model.ts';
import { shownTabs, tabToOpen } from '../playpen/model/tabRoles.ts';
import { Playpen } from '../playpen/Playpen.tsx';
import { Resilient } from '../ui/Resilient.tsx';
import { savesData } from '../ui/saveData.ts';
import { styledShadowOf } from '../playpen/styles/shadow.ts';
import { textScales } from '../playpen/styles/textScale.ts';
import { carryFocusOver } from './upgrade/carryFocus.ts';
import { type Footprint, footprintOf } from './upgrade/footprint.ts';
import { followLook, updateLooks } from './look/follow.ts';
import { playgroundCommands } from './playgroundLink.ts';
import './upgrade/soleText.ts';
import { UnsavedNotice } from './UnsavedNotice.tsx';

const waiting = new Map<HTMLElement, PlaypenModel>();
const takeDowns = new WeakMap<HTMLElement, () => void>();
/** Measured once, since afterwards the block is no longer laid out. */
const footprints = new WeakMap<HTMLElement, Footprint>();

function withoutMargins(): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(':host{margin-block:0!important}');
  return sheet;
}

function draw(host: HTMLElement, model: PlaypenModel): void {
  const { metrics, textScale, style, caption, ignoresMargins } = footprints.get(host) as Footprint;
  const container = document.createElement('div');
  container.className = 'root embedded';
  for (const [name, value] of Object.entries(style)) container.style.setProperty(name, value);
  // The sandbox starts when the reader shows interest, not for every snippet that scrolls by.
  for (const type of ['pointerenter', 'focusin'])
    container.addEventListener(type, () => savesData() || model.runs.warm());
  const shadow = styledShadowOf(host);
  shadow.replaceChildren(container);
  if (ignoresMargins) shadow.adoptedStyleSheets = [...shadow.adoptedStyleSheets, withoutMargins()];
  const stopFollowing = followLook(host, container);
  const root = createRoot(container);
  takeDowns.set(host, () => {
    stopFollowing();
    root.unmount();
  });
  root.render(
    <Resilient>
      <Playpen
        model={model}
        layout="block"
        metrics={metrics}
        textScale={textScale}
        caption={caption}
        commands={() => playgroundCommands(host, model)}
      >
        <UnsavedNotice model={model} />
      </Playpen>
    </Resilient>,
  );
}

/** That of the author's code, as it opens for a new reader. */
function shapeOf(model: PlaypenModel): { lines: number; isTabbed: boolean } {
  const { original, roles } = model.code.get();
  const text = original[tabToOpen(undefined, original, roles)] ?? '';
  return { lines: text.split('\n').length, isTabbed: shownTabs(original, roles).length > 1 };
}

/** Measures all blocks before it changes any, so that the page is laid out once. No frame is painted between. */
export function drawWaiting(): void {
  const batch = [...waiting];
  if (batch.length === 0) return;
  waiting.clear();
  const scales = textScales();
  for (const [host, model] of batch) {
    if (!footprints.has(host)) footprints.set(host, footprintOf(host, shapeOf(model), scales));
  }
  const focusings = batch.map(([host]) => carryFocusOver(host));
  flushSync(() => batch.forEach(([host, model]) => draw(host, model)));
  updateLooks(batch.map(([host]) => host));
  for (const focus of focusings) focus();
}

/** Returns what takes it down. */
export function showPlaypen(host: HTMLElement, model: PlaypenModel): () => void {
  waiting.set(host, model);
  queueMicrotask(drawWaiting);
  return () => {
    waiting.delete(host);
    takeDowns.get(host)?.();
    takeDowns.delete(host);
  };
}
