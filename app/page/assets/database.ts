// The bytes of assets, in IndexedDB. They are buffers, since Safari's private windows cannot store a Blob.

const DATABASE = 'playpen';
const STORE = 'assets';
const VERSION = 1;

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    // Without a number, it also opens a database that a later release has upgraded.
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Settles when the transaction does: a full disk shows only then. */
async function transact<Result>(
  mode: IDBTransactionMode,
  act: (store: IDBObjectStore) => Result,
): Promise<Result> {
  const database = await open();
  try {
    return await new Promise((resolve, reject) => {
      const transaction = database.transaction(STORE, mode);
      const result = act(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(result);
      transaction.onabort = () => reject(transaction.error);
    });
  } finally {
    database.close();
  }
}

/** Undefined for each that is not there. */
export async function readBlobs(ids: string[]): Promise<(Blob | undefined)[]> {
  const requests = await transact('readonly', (store) => ids.map((id) => store.get(id)));
  return requests.map(({ result }) => {
    const { version, type, bytes } = Object(result) as Record<string, unknown>;
    return version === VERSION && bytes instanceof ArrayBuffer
      ? new Blob([bytes], { type: String(type) })
      : undefined;
  });
}

export async function writeBlob(id: string, blob: Blob): Promise<void> {
  const record = { version: VERSION, type: blob.type, bytes: await blob.arrayBuffer() };
  await transact('readwrite', (store) => store.put(record, id));
}

export const eraseBlobs = (ids: string[]): Promise<void> =>
  transact('readwrite', (store) => ids.forEach((id) => store.delete(id)));
