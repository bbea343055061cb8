/** A place in a text that may name another file. */
export interface Reference {
  /** Where the address is written, without its quotes. */
  start: number;
  end: number;
  /** With its escapes read. */
  address: string;
  /**
   * An `import` and a `url` start from the file that they stand in. A `mention` is any other string in code or
   * data, such as the argument of `fetch`, and starts from the page.
   */
  kind: 'import' | 'url' | 'mention';
  startsWorker?: boolean;
  /** For an import that has no `with { … }`: which form it has. */
  plainImport?: 'static' | 'dynamic';
}

/** For references that were found in a part of a text, which begins at `offset`. */
export const shifted = (references: Reference[], offset: number): Reference[] =>
  references.map((each) => ({ ...each, start: each.start + offset, end: each.end + offset }));
