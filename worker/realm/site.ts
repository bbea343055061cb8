// Where the `files` pack puts a lesson's site, for a page to find its pictures, sheets and scripts in.

/** An address within the lesson's site. */
export interface Located {
  /** Whole, with its query and fragment. */
  url: string;
  path: string;
  /** Of the file or asset that is there, if there is one. */
  name?: string;
  /** Where to look instead, for one that is not. */
  elsewhere?: string;
}

export interface SiteFile {
  blob: Blob;
  /** Of a file, and of an asset that is a script or a style sheet. */
  text?: string;
  isAsset: boolean;
}

export interface Site {
  /** Undefined for an address that is not the site's. `base` is by default the page's, or the root. */
  locate(address: string, base?: string): Located | undefined;
  /** A file, or an asset that has come. */
  atHand(name: string): SiteFile | undefined;
  /** Settles in a later task. Says in the console why it rejects. */
  read(name: string): Promise<SiteFile>;
  /** Says so in the console, once for each path. */
  noteMissing(located: Located): void;
}

/** Filled before any of a round's code runs, if it needs the pack. */
export const site = {} as Site;
