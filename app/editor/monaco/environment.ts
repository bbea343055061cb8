// Stands in for the `MonacoEnvironment` global, which belongs to the host and its own Monaco.
import editorWorkerUrl from 'monaco-editor/editor/editor.worker?worker&url';
import serviceWorkerUrl from 'monaco-editor/languages/features/typescript/ts.worker?worker&url';

/** A worker's script must be of the page's origin, but may import one that is not. */
async function startWorker(address: string | (() => Promise<string>)): Promise<Worker> {
  // In the copy for bundlers, the script has yet to be made a blob.
  const url = new URL(typeof address === 'string' ? address : await address(), document.baseURI);
  if (url.origin === location.origin) return new Worker(url);
  const importer = new Blob([`importScripts(${JSON.stringify(url.href)})`], { type: 'text/javascript' });
  return new Worker(URL.createObjectURL(importer));
}

async function startService(language: string): Promise<Worker> {
  const worker = await startWorker(serviceWorkerUrl).catch((error: Error) => {
    environment.onServiceSettled(language, error.message);
    return new Promise<never>(() => {});
  });
  const answered = new AbortController();
  worker.addEventListener(
    'message',
    () => {
      answered.abort();
      environment.onServiceSettled(language);
    },
    answered,
  );
  worker.addEventListener(
    'error',
    (event) => {
      // Monaco would throw it at the host page.
      event.stopImmediatePropagation();
      event.preventDefault();
      environment.onServiceSettled(language, event.message || 'its worker did not start');
    },
    answered,
  );
  return worker;
}

export const environment = {
  offstage: document.createElement('div'),
  getWorker: (_: string, label: string): Promise<Worker> =>
    label.endsWith('script') ? startService(label) : startWorker(editorWorkerUrl),
  // Others fill these in: Monaco's own modules import this one, so it cannot import them.
  serviceMode: undefined as unknown,
  onServiceSettled: (() => {}) as (language: string, failure?: string) => void,
};
