// A fresh worker for every run, with one spare kept warm.
import realmScript from 'script:worker/realm/main.ts';
import { type Realm, type RealmSource, whenReady } from './realms.ts';

/** Starting the next spare at once would compete with a short run for the processor. */
const REFILL_DELAY_MS = 20;
const SURPLUS_MS = 1000;
const MAX_STARTING = 3;

const SOURCE = `${realmScript}\n//# sourceURL=playpen-realm`;
/** Only a loader, since a browser copies a worker's whole URL from process to process. */
const DATA_URL = 'data:text/javascript,onmessage=e=>{onmessage=null;Function(e.data)()}';

function spawn(url: string): Promise<Realm> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(url);
    const { port1: port, port2 } = new MessageChannel();
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(`a worker could not be started${event.message ? `: ${event.message}` : ''}`));
    };
    if (url === DATA_URL) worker.postMessage(SOURCE);
    worker.postMessage(null, [port2]);
    const close = (): void => {
      port.onmessage = null;
      port.close();
      worker.terminate();
    };
    void whenReady(port).then((traits) => resolve({ port, traits, close }));
  });
}

/** Whether a data: worker can read a blob. In WebKit it cannot. */
function dataWorkersWork(): Promise<boolean> {
  return new Promise<boolean>((resolve) => {
    const probe = new Worker(
      'data:text/javascript,new Blob([1]).text().then(()=>postMessage(1),()=>postMessage(0))',
    );
    probe.onmessage = probe.onerror = (event: Event) => {
      event.preventDefault();
      probe.terminate();
      resolve((event as MessageEvent).data === 1);
    };
  }).catch(() => false);
}

/** A data: worker is best: it has an origin of its own, and in Chromium it alone has `crypto.subtle`. */
async function firstWorker(): Promise<{ url: string; realm: Realm }> {
  const starting = spawn(DATA_URL).catch(() => null);
  const fromData = (await dataWorkersWork()) && (await starting);
  if (fromData) return { url: DATA_URL, realm: fromData };
  void starting.then((unfit) => unfit?.close());
  const url = URL.createObjectURL(new Blob([SOURCE], { type: 'text/javascript' }));
  return { url, realm: await spawn(url) };
}

export async function openWorkers(): Promise<RealmSource> {
  const first = await firstWorker();
  const ready: Realm[] = [first.realm];
  let waiting: { isWanted(): boolean; resolve(realm: Realm | null): void; reject(error: unknown): void }[] =
    [];
  let starting = 0;
  let refillTimer: ReturnType<typeof setTimeout> | undefined;

  /** A run that is already superseded leaves its worker to the next. */
  function handOut(): void {
    waiting = waiting.filter(({ isWanted, resolve }) => {
      const realm = isWanted() ? ready.shift() : null;
      if (realm !== undefined) resolve(realm);
      return realm === undefined;
    });
    if (waiting.length > 0) return start(Math.min(MAX_STARTING, waiting.length));
    clearTimeout(refillTimer);
    refillTimer = setTimeout(() => {
      start(1);
      // Only once runs have stopped coming: in a rush, each is about to be wanted.
      refillTimer = setTimeout(() => ready.splice(1).forEach((surplus) => surplus.close()), SURPLUS_MS);
    }, REFILL_DELAY_MS);
  }

  function start(wanted: number): void {
    for (; ready.length + starting < wanted; starting++) {
      spawn(first.url).then(
        (realm) => {
          starting--;
          ready.push(realm);
          handOut();
        },
        (error: unknown) => {
          starting--;
          for (const { reject } of waiting.splice(0)) reject(error);
        },
      );
    }
  }

  return {
    isPage: false,
    relax: () => void setTimeout(start, 1, 1),
    take: (isWanted) =>
      new Promise((resolve, reject) => {
        waiting.push({ isWanted, resolve, reject });
        handOut();
      }),
  };
}
