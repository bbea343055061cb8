const LOAD_TIMEOUT_MS = 30_000;
let retries = 0;

/** A browser may remember that a module failed, so a retry asks for it under another URL. */
async function importAfresh<T>(load: () => Promise<T>, mayRetry: boolean): Promise<T> {
  try {
    return await load();
  } catch (error) {
    const address = mayRetry ? /https?:\/\/\S+/.exec((error as Error).message)?.[0] : undefined;
    if (!address) throw error;
    const url = new URL(address);
    url.searchParams.set('retry', String(++retries));
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href)) as T;
  }
}

/** Loads a chunk once. After a failure, the next call tries again. */
export function lazy<T>(what: string, load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | null = null;
  let hasFailed = false;
  return () =>
    (loading ??= new Promise<T>((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error('it took too long')), LOAD_TIMEOUT_MS);
      importAfresh(load, hasFailed)
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    }).catch((cause: Error) => {
      loading = null;
      hasFailed = true;
      throw new Error(`Playpen could not load ${what}: ${cause.message}`, { cause });
    }));
}
