// Runs in a lesson's own worker, ahead of its code, and gives it the lesson's files and console.
import { pathAt } from '../../../protocol/site.ts';
import type { FromWorker, WorkerData, WorkerReply } from './wire.ts';

const LEVELS = ['log', 'info', 'debug', 'warn', 'error', 'table'] as const;

/** Returns `importScripts`. */
export default function prepare({ url: base, scripts }: WorkerData): (...addresses: string[]) => void {
  // What is sent before the line to the realm has come waits in this channel.
  const { port1: line, port2 } = new MessageChannel();
  const takeLine = (event: MessageEvent): void => {
    event.stopImmediatePropagation();
    event.ports[0]?.postMessage(null, [port2]);
  };
  addEventListener('message', takeLine, { once: true });
  const tell = (message: FromWorker, ...ports: MessagePort[]): void => line.postMessage(message, ports);
  line.onmessage = () => tell({ type: 'idle' });

  LEVELS.forEach((level) => {
    console[level] = (...args: unknown[]): void => {
      try {
        tell({ type: 'log', level: level as 'log', args });
      } catch {
        tell({ type: 'log', level: level as 'log', args: args.map(String) });
      }
    };
  });

  const report = (thrown: unknown): void => {
    const { name = 'Uncaught', message = String(thrown), stack } = Object(thrown) as Partial<Error>;
    tell({ type: 'error', name, message, stack });
  };
  addEventListener('error', ({ error, message }) => report(error ?? new Error(message)));
  addEventListener('unhandledrejection', ({ reason }) => report(reason));

  const nativeClose = close;
  self.close = () => {
    tell({ type: 'closed' });
    nativeClose();
  };

  const nativeFetch = fetch;
  self.fetch = async (input, init) => {
    const url = new URL(input instanceof Request ? input.url : input, base).href;
    if (pathAt(url) === undefined) return nativeFetch(input, init);
    const { port1, port2: replies } = new MessageChannel();
    tell({ type: 'fetch', url, method: init?.method ?? 'GET' }, replies);
    const reply = await new Promise<WorkerReply>(
      (resolve) => (port1.onmessage = ({ data }) => resolve(data)),
    );
    if ('problem' in reply) throw new TypeError(reply.problem);
    return new Response(reply.body, reply.init);
  };

  const own = self as unknown as { importScripts(...addresses: string[]): void };
  const nativeImport = own.importScripts.bind(self);
  own.importScripts = (...addresses) =>
    addresses.forEach((address) => {
      const path = pathAt(new URL(address, base).href);
      if (path === undefined) return nativeImport(address);
      if (!Object.hasOwn(scripts, path))
        throw new DOMException(`There is no script ${path}.`, 'NetworkError');
      self.eval(scripts[path] as string);
    });
  return own.importScripts;
}
