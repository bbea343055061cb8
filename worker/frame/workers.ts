// A fresh worker for every run, with one spare kept warm.
import realmScript from 'script:worker/realm/main.ts';
import { type Realm, type RealmSource, whenReady } from './realms.ts';

/** Starting the next spare at once would compete with a short run for the processor. */
const REFILL_DELAY_MS = 20;

function spawn(url: string): Promise<Realm> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(url);
    const { port1: port, port2 } = new MessageChannel();
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(`a worker could not be started${event.message ? `: ${event.message}` : ''}`));
    };
    worker.postMessage(null, [port2]);
    const close = (): void => {
      port.onmessage = null;
      port.close();
      worker.terminate();
    };
    void whenReady(port).then((traits) => resolve({ port, traits, close }));
  });
}

/** Chromium's blob workers are no secure context here and so lack `crypto.subtle`; its data: workers have it. */
async function firstWorker(): Promise<{ url: string; realm: Realm }> {
  const source = `${realmScript}\n//# sourceURL=playpen-realm`;
  const blobUrl = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const fromBlob = await spawn(blobUrl);
  if (fromBlob.traits.secure || !isSecureContext) return { url: blobUrl, realm: fromBlob };

  const dataUrl = `data:text/javascript;charset=utf-8,${source.replace(/[%#\n\r\t?]|[^\0-~]+/g, encodeURIComponent)}`;
  const fromData = await spawn(dataUrl).catch(() => null);
  if (!fromData) return { url: blobUrl, realm: fromBlob };
  fromBlob.close();
  return { url: dataUrl, realm: fromData };
}

export async function openWorkers(): Promise<RealmSource> {
  const first = await firstWorker();
  let spare: Promise<Realm> | null = Promise.resolve(first.realm);
  let line: Promise<unknown> = Promise.resolve();

  function refill(): Promise<Realm> {
    if (!spare) {
      spare = spawn(first.url);
      spare.catch(() => (spare = null));
    }
    return spare;
  }

  return {
    isPage: false,
    relax: () => void setTimeout(refill, 1),
    take(isWanted) {
      // One at a time, so that a run which is already superseded leaves its worker to the next.
      const taken = line.then(async () => {
        if (!isWanted()) return null;
        const realm = await refill();
        if (!isWanted()) return null;
        spare = null;
        setTimeout(refill, REFILL_DELAY_MS);
        return realm;
      });
      line = taken.catch(() => null);
      return taken;
    },
  };
}
