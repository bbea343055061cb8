// The worker's entry point. Its first and only public message carries the private port.
import { holdForNextTask } from './pending/activity.ts';
import { listen, preventDefault, realm } from './intrinsics.ts';
import { patch } from './patch.ts';
import { evaluateGlobally } from './globals/dynamicCode.ts';
import { keepChannelsPrivate } from './globals/privateChannels.ts';
import { serve } from './run/serve.ts';
import { standIn } from './globals/standIn.ts';
import { installTimers } from './pending/timers.ts';

const clone = structuredClone.bind(globalThis);
const dispatch = dispatchEvent.bind(globalThis);
const NativeMessageEvent = MessageEvent;

function install(): void {
  installTimers(standIn, evaluateGlobally);
  keepChannelsPrivate();
  // Already reported; left alone, they would also appear in the host's own console.
  listen(realm, 'error', preventDefault);
  listen(realm, 'unhandledrejection', preventDefault);
  // As in a page: `close()` is ignored, and `postMessage` comes back to the window itself.
  patch(realm, 'close', () => undefined);
  patch(realm, 'postMessage', (_, __, args) => {
    const data = clone(args[0]);
    holdForNextTask(() => dispatch(new NativeMessageEvent('message', { data })));
  });
}

addEventListener('message', (event: MessageEvent) => serve(event.ports[0] as MessagePort, { install }), {
  once: true,
});
