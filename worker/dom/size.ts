import { max } from '../realm/intrinsics.ts';
import { send } from '../realm/link.ts';

let reported = 0;
/** Positioned content adds no height, and shows only while it overflows; so its reach is remembered. */
let overflowed = 0;

export function reportHeight(): void {
  const root = document.documentElement as HTMLElement | null;
  if (!root) return;
  const flowing = Math.ceil(root.getBoundingClientRect().height) + (innerHeight - root.clientHeight);
  if (root.scrollHeight > max(root.clientHeight, flowing) + 1) overflowed = root.scrollHeight;
  const height = max(flowing, overflowed);
  if (height !== reported) send({ type: 'resize', height: (reported = height) });
}

export function watchHeight(): void {
  new ResizeObserver(reportHeight).observe(document.documentElement);
}
