// The ways in for files: the browser's chooser, and a drop.
import { lazy } from '../../runner/loading/lazy.ts';
import type { Playground } from '../playground.ts';
import { type Arrival, MAX_ARRIVALS, isClutter, tooMany } from './arrival.ts';

const loadTaker = lazy('its reader of files', () => import('./take.ts'));

/** One lot at a time, so that each sees the names that the last has taken. */
let queue = Promise.resolve();

function receive(playground: Playground, gather: () => Promise<Arrival[]>): void {
  const { model } = playground;
  queue = queue
    .then(() => Promise.all([loadTaker(), gather()]))
    .then(([{ take }, arrivals]) => take(playground, arrivals))
    .catch((error: Error) => playground.complain(`Nothing was added. ${model.wordsFor(error)}`));
}

export function pickFiles(playground: Playground, what: 'files' | 'folder'): void {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    multiple: true,
    hidden: true,
    webkitdirectory: what === 'folder',
  });
  input.oncancel = () => input.remove();
  input.onchange = () => {
    const arrivals = [...(input.files ?? [])]
      .filter((file) => !isClutter(file.webkitRelativePath.split('/').slice(1).join('/')))
      .map((file) => ({ path: file.webkitRelativePath || file.name, blob: file }));
    receive(playground, async () => arrivals);
    input.remove();
  };
  // Safari tells nothing to an input that is not in the page.
  document.body.append(input);
  input.click();
}

async function gatherFrom(entry: FileSystemEntry, arrivals: Arrival[]): Promise<void> {
  if (arrivals.length > MAX_ARRIVALS) throw tooMany();
  if (entry.isFile) {
    const blob = await new Promise<File | undefined>((resolve) =>
      (entry as FileSystemFileEntry).file(resolve, () => resolve(undefined)),
    );
    arrivals.push({ path: entry.fullPath.slice(1), blob });
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const nextBatch = (): Promise<FileSystemEntry[]> =>
    new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch())
    for (const child of batch) if (!isClutter(child.name)) await gatherFrom(child, arrivals);
}

export function receiveDrop(playground: Playground, { items }: DataTransfer): void {
  // The items can be read only during the event.
  const dropped = [...items]
    .filter(({ kind }) => kind === 'file')
    .map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  receive(playground, async () => {
    const arrivals: Arrival[] = [];
    for (const { entry, file } of dropped) {
      if (entry?.isDirectory) await gatherFrom(entry, arrivals);
      else if (file) arrivals.push({ path: file.name, blob: file });
    }
    return arrivals;
  });
}
