// The realm's end of the line to a worker that a lesson has started.
import type { WorkerServices } from '../wire.ts';
import type { FromWorker, WorkerReply } from './wire.ts';

/** How long a run waits for a worker that is not busy, and may never answer. */
const SILENCE_MS = 1000;

async function replyTo(url: string, method: string): Promise<WorkerReply> {
  try {
    const response = await fetch(url, { method });
    const { status, statusText, headers } = response;
    return { body: await response.blob(), init: { status, statusText, headers: [...headers] } };
  } catch (error) {
    return { problem: (error as Error).message };
  }
}

export function connect(worker: Worker, { reportProblem, hold, setTimer }: WorkerServices): void {
  let line: MessagePort | undefined;
  let release: (() => void) | undefined;
  const stopWaiting = (): void => {
    release?.();
    release = undefined;
  };
  const forget = (): void => {
    line = undefined;
    stopWaiting();
  };
  const awaitAnswer = (): void => {
    release ??= hold();
    setTimer(() => (line ? line.postMessage(null) : stopWaiting()), SILENCE_MS);
  };

  const receive = ({ data, ports }: MessageEvent<FromWorker>): void => {
    if (data.type === 'log') console[data.level](...data.args);
    else if (data.type === 'idle') stopWaiting();
    else if (data.type === 'closed') forget();
    else if (data.type === 'error') reportProblem(data.name, data.message, { stack: data.stack });
    else void replyTo(data.url, data.method).then((reply) => ports[0]?.postMessage(reply));
  };
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ ports }) => {
    line = ports[0] as MessagePort;
    line.onmessage = receive;
  };
  worker.postMessage(null, [port2]);
  // It is reported from inside, with its place.
  worker.addEventListener('error', (event) => event.preventDefault());
  for (const type of ['message', 'error']) worker.addEventListener(type, stopWaiting);
  awaitAnswer();

  const after = (name: 'postMessage' | 'terminate', then: () => void): void => {
    const native = worker[name] as (...args: unknown[]) => void;
    function value(...args: unknown[]): void {
      native.apply(worker, args);
      then();
    }
    Object.defineProperty(worker, name, { value, writable: true, configurable: true });
  };
  after('postMessage', awaitAnswer);
  after('terminate', forget);
}
