// Worker runs share frames: one for each policy, however many runners a page has.
import { SandboxFrame } from './frame.ts';

const MAX_IDLE_FRAMES = 2;

const frames = new Map<string, SandboxFrame>();
let runners = 0;

/** Out of `body`, which routers replace; and transparent rather than hidden, or Chromium throttles its timers. */
export function placeHidden(iframe: HTMLIFrameElement): void {
  iframe.title = 'Playpen sandbox';
  iframe.inert = true;
  iframe.ariaHidden = 'true';
  iframe.tabIndex = -1;
  iframe.style.cssText =
    'all:initial;position:fixed;top:0;left:0;width:8px;height:8px;opacity:0;pointer-events:none;'.replaceAll(
      ';',
      '!important;',
    );
  document.documentElement.append(iframe);
}

export function pooledFrame(policy: string, sandboxUrl: string | undefined): SandboxFrame {
  const key = `${sandboxUrl} ${policy}`;
  const known = frames.get(key);
  if (!known?.isUsable) known?.close();
  frames.delete(key);
  const idle = [...frames].filter(([, frame]) => frame.isIdle);
  for (const [oldKey, frame] of idle.slice(0, Math.max(0, idle.length - MAX_IDLE_FRAMES))) {
    frame.close();
    frames.delete(oldKey);
  }
  const frame = known?.isUsable
    ? known
    : new SandboxFrame({ policy, sandboxUrl, env: 'worker', place: placeHidden });
  frames.set(key, frame);
  return frame;
}

/** The frames go when the last runner does. */
export function joinPool(): () => void {
  runners++;
  return () => {
    if (--runners > 0) return;
    for (const frame of frames.values()) frame.close();
    frames.clear();
  };
}
