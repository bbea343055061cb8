/** A file that the reader has dropped or picked. */
export interface Arrival {
  /** With the folders that came along, as in `site/img/cat.png`. */
  path: string;
  /** Undefined if it could not be opened. */
  blob: Blob | undefined;
}

/** What is dropped at once, counting the files in folders and zips. */
export const MAX_ARRIVALS = 1000;

export const tooMany = (): Error => new RangeError(`The limit is ${MAX_ARRIVALS} files at a time.`);

/** What tools leave in a folder, and no page needs. */
export const isClutter = (path: string): boolean =>
  path
    .split('/')
    .some((part) => part.startsWith('.') || ['node_modules', '__MACOSX', 'Thumbs.db'].includes(part));
