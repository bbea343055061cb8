// The whole of sandbox.html. That file lives on the site's own origin, so it must stay inert
// unless the browser has given it an opaque one.
import { type Boot, type Booted, HANDSHAKE_VERSION, type Hello } from '../protocol/handshake.ts';

export type FrameMain = (boot: Boot, ports: readonly MessagePort[]) => Promise<void>;

async function start(boot: Boot, ports: readonly MessagePort[]): Promise<void> {
  const policy = document.createElement('meta');
  policy.httpEquiv = 'Content-Security-Policy';
  policy.content = boot.policy;
  document.head.append(policy);
  await (Function(`${boot.source};return exported`)() as FrameMain)(boot, ports);
}

if (self.origin === 'null' && parent !== self) {
  const tell = (message: Hello | Booted): void => parent.postMessage(message, '*');
  onmessage = ({ source, data, ports }: MessageEvent<Boot | null>) => {
    if (source !== parent || data?.playpen !== 'boot' || data.version !== HANDSHAKE_VERSION) return;
    onmessage = null;
    start(data, ports).then(
      () => tell({ playpen: 'booted', failure: null }),
      (error: unknown) => tell({ playpen: 'booted', failure: String(error) }),
    );
  };
  tell({ playpen: 'hello', version: HANDSHAKE_VERSION });
}
