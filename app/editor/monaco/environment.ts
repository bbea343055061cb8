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

export const environment = {
  offstage: document.createElement('div'),
  getWorker: (_: string, label: string): Promise<Worker> =>
    startWorker(label.endsWith('script') ? serviceWorkerUrl : editorWorkerUrl),
};
