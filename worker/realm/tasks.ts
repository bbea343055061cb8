import { SafeMap, listen, postTo } from './intrinsics.ts';

const { port1, port2 } = new MessageChannel();
const queue = new SafeMap<number, () => void>();
let posted = 0;
let taken = 0;

// A page can see this port through `window.event`, so a stray message must find nothing to do.
listen(port1, 'message', () => {
  if (taken === posted) return;
  const task = queue.get(++taken);
  queue.delete(taken);
  task?.();
});
port1.start();

/** Runs in a task of its own, without the clamping and throttling that timers get. */
export function nextTask(task: () => void): void {
  queue.set(++posted, task);
  postTo(port2, 0);
}
