// Between a page's scripts, promise jobs run but timers do not. A browser does the same between the
// listeners of one event, so each turn here is one of many listeners to a message.
import { append, listen, postTo } from '../../../../realm/intrinsics.ts';
import { isHalted } from '../../../../realm/link.ts';

/** After so many the page gets a pause, as it may from any parser. */
const TURNS_PER_TASK = 200;

const { port1, port2 } = new MessageChannel();
const callbacks: (() => void)[] = [];
let taken = 0;
let isUnderWay = false;

function post(): void {
  if (isUnderWay || taken === callbacks.length) return;
  isUnderWay = true;
  postTo(port2, 0);
}

for (let turn = 0; turn < TURNS_PER_TASK; turn++) {
  listen(port1, 'message', () => {
    if (taken === callbacks.length) return;
    const callback = callbacks[taken++];
    if (!isHalted()) callback?.();
  });
}
listen(port1, 'message', () => {
  isUnderWay = false;
  post();
});
port1.start();

export function afterMicrotasks(callback: () => void): void {
  append(callbacks, callback);
  post();
}
