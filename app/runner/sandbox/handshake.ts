// Starts a sandboxed frame: inline if the host's policy lets it, otherwise from sandbox.html.
import bootScript from 'script:worker/frame/boot.ts';
import { type Boot, HANDSHAKE_VERSION } from '../../../worker/protocol/handshake.ts';
import { loadFrameScript } from '../loading/packLoaders.ts';
import { sandboxPage } from './sandboxPage.ts';

const START_TIMEOUT_MS = 15_000;
/** A frame greets us before it finishes loading, but the two signals travel separately. */
const SILENCE_AFTER_LOAD_MS = { inline: 150, served: 1500 };

export interface FrameRequest {
  policy: string;
  env: Boot['env'];
  sandboxUrl?: string;
  /** Sets the frame's attributes and puts it in the document. */
  place(iframe: HTMLIFrameElement): void;
  signal: AbortSignal;
}

export interface Connection {
  iframe: HTMLIFrameElement;
  commands: MessagePort;
  reports: MessagePort;
  /** See `Boot`. */
  sentinel: MessagePort;
  /** Resolves if the frame ever loads again. */
  reloaded: Promise<void>;
}

let inlineFails = false;

function secondLoadOf(iframe: HTMLIFrameElement): Promise<void> {
  let loads = 0;
  return new Promise((resolve) => iframe.addEventListener('load', () => ++loads > 1 && resolve()));
}

function attempt(request: FrameRequest, url: string | null): Promise<Connection> {
  const iframe = document.createElement('iframe');
  const script = loadFrameScript();
  const over = new AbortController();
  let timer: ReturnType<typeof setTimeout>;

  const connection = new Promise<Connection>((resolve, reject) => {
    const fail = (reason: string): void => reject(new Error(reason));
    const allow = (ms: number, reason: string): void => {
      clearTimeout(timer);
      timer = setTimeout(fail, ms, reason);
    };
    const commands = new MessageChannel();
    const reports = new MessageChannel();
    const sentinel = new MessageChannel();
    const reloaded = secondLoadOf(iframe);
    let greeted = false;

    function receive({ source, origin, data }: MessageEvent<Record<string, unknown> | null>): void {
      if (!source || source !== iframe.contentWindow || origin !== 'null') return;
      if (data?.playpen === 'hello' && !greeted) {
        greeted = true;
        if (data.version !== HANDSHAKE_VERSION) return fail('it is from another version of Playpen');
        allow(START_TIMEOUT_MS * 2, 'it did not finish starting');
        script.then(({ default: source }) => {
          const boot: Boot = {
            playpen: 'boot',
            version: HANDSHAKE_VERSION,
            policy: request.policy,
            env: request.env,
            source,
          };
          iframe.contentWindow?.postMessage(boot, '*', [commands.port2, reports.port2, sentinel.port2]);
        }, reject);
      } else if (data?.playpen === 'booted') {
        if (data.failure === null)
          resolve({
            iframe,
            commands: commands.port1,
            reports: reports.port1,
            sentinel: sentinel.port1,
            reloaded,
          });
        else fail(String(data.failure).slice(0, 300));
      }
    }

    const options = { signal: over.signal };
    script.catch(reject);
    addEventListener('message', receive, options);
    request.signal.addEventListener('abort', () => fail('it is no longer needed'), options);
    iframe.addEventListener(
      'load',
      () => {
        if (!greeted)
          allow(
            SILENCE_AFTER_LOAD_MS[url ? 'served' : 'inline'],
            'it is missing, or a content security policy keeps it from running',
          );
      },
      options,
    );
    allow(START_TIMEOUT_MS, 'it did not load in time');

    iframe.setAttribute('sandbox', 'allow-scripts');
    if (url) iframe.src = url;
    else iframe.srcdoc = sandboxPage(bootScript);
    request.place(iframe);
    if (!iframe.isConnected) fail('its container is not in the document');
  });

  connection.catch(() => iframe.remove());
  return connection.finally(() => {
    clearTimeout(timer);
    over.abort();
  });
}

export async function connectFrame(request: FrameRequest): Promise<Connection> {
  if (!document.body)
    await new Promise((resolve) => addEventListener('DOMContentLoaded', resolve, { once: true }));
  const inline = (): Promise<Connection | null> => attempt(request, null).catch(() => null);
  const connection = request.sandboxUrl || inlineFails ? null : await inline();
  if (connection) return connection;
  // A failure to load our own script is not the frame's fault, and has its own message.
  await loadFrameScript();
  request.signal.throwIfAborted();

  const url = request.sandboxUrl ?? new URL(/* @vite-ignore */ './sandbox.html', import.meta.url).href;
  try {
    const served = await attempt(request, url);
    inlineFails ||= !request.sandboxUrl;
    return served;
  } catch (cause) {
    inlineFails = false;
    throw new Error(`Playpen's sandbox could not start from ${url}: ${(cause as Error).message}`, { cause });
  }
}
