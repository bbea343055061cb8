// A lesson's folder as data, and which of its files can be tabs. The element and the site entries share this.
import { dialectOf, isMinified, isPage } from '../../../worker/analysis/dialect.ts';

export const MANIFEST_NAME = 'lesson.json';
export const MANIFEST_VERSION = 1;

/** A larger text is a library or a data set, which nobody edits and which need not load until it is used. */
export const MAX_TAB_BYTES = 200_000;

/** Both go by paths within the folder, such as `img/cat.png`. */
export interface Folder {
  files: Record<string, string>;
  /** Each one's address. */
  assets: Record<string, string>;
}

/** What a site entry publishes for a folder or a file. The assets' addresses are relative to it. */
export interface Manifest extends Folder {
  version: typeof MANIFEST_VERSION;
  /** From a dev server, where it may change. */
  isLive?: boolean;
  /** Why a dev server could not read the lesson. */
  problem?: string;
}

export const SOLUTION_FOLDER = 'solution/';

export const isMain = (name: string): boolean => /^main\.(m?[jt]s|[jt]sx)$/.test(name);
export const isTest = (name: string): boolean => /\.test\.(m?[jt]s|[jt]sx)$/.test(name);

/** By its extension. An SVG file is a picture, and a minified one is a library. */
export function isText(name: string): boolean {
  // An extension that means nothing takes the snippet's language.
  const [asScript, asTyped] = (['javascript', 'typescript'] as const).map(
    (language) => dialectOf(`./${name}`, { language }).language,
  );
  return asScript === asTyped && !/\.svg$/i.test(name) && !isMinified(name);
}

/** These have a part to play that an asset cannot, whatever their size. */
export const mustBeText = (name: string): boolean =>
  isPage(name) || isMain(name) || isTest(name) || (name.startsWith(SOLUTION_FOLDER) && isText(name));

/** The editors know one kind of line end. */
export const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');
