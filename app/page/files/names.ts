// What a file or an asset may be called. Like a tab's, its name starts with `./`.
import { withoutDot } from '../../../worker/protocol/site.ts';
import { type ScriptLanguage, extensionOf } from '../../../worker/analysis/dialect.ts';

const MAX_NAME_CHARS = 200;
const MAX_LISTED = 8;
/** Some disks cannot hold the first few, and in an address the last three mean something else. */
const RESERVED = /[\\:*"<>|?#%]/;

export const isFile = (tab: string): boolean => tab.includes('.');

/** For a sentence: "a.png, b.png and c.png". */
export function listOf(names: string[]): string {
  const more = names.length > MAX_LISTED + 1 ? [`${names.length - MAX_LISTED} more`] : [];
  const listed = more.length > 0 ? names.slice(0, MAX_LISTED) : names;
  return new Intl.ListFormat('en-GB').format([...listed.map(withoutDot), ...more]);
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** What is wrong with a path such as `img/cat.png`, if anything. `taken` are the other names. */
export function faultOf(path: string, taken: string[]): string | undefined {
  const reserved = RESERVED.exec(path)?.[0];
  if (reserved) return `A name cannot contain ${reserved}`;
  if (/\p{Cc}|\p{Cs}/u.test(path)) return 'A name cannot contain control characters';
  if (path.split('/').some((part) => !part || part.endsWith('.') || part !== part.trim()))
    return 'Write a name such as math.js or img/cat.svg';
  if ([...path].length > MAX_NAME_CHARS) return `A name can have up to ${MAX_NAME_CHARS} characters`;
  if (taken.some((name) => name.startsWith(`./${path}/`))) return `There is already a folder named ${path}`;
  const inTheWay = taken.find((name) => `./${path}`.startsWith(`${name}/`));
  return inTheWay && `${withoutDot(inTheWay)} is a file, and cannot be a folder too`;
}

interface Naming {
  taken: string[];
  language: ScriptLanguage;
  /** The name that is being changed. */
  own?: string | undefined;
}

/** The name for what the reader typed. Throws with what is wrong with it. */
export function nameFor(typed: string, { taken, language, own }: Naming): string {
  const written = typed
    .trim()
    .normalize()
    .replace(/^\.?\//, '');
  if (`./${written}` === own) return own;
  const others = taken.filter((name) => name !== own);
  const usual = language === 'typescript' ? 'ts' : 'js';
  const extension = own === undefined ? usual : extensionOf(own);
  const isWhole = extensionOf(written) || !extension || faultOf(written, []);
  const path = isWhole ? written : `${written}.${extension}`;
  const fault = others.includes(`./${path}`)
    ? `There is already a file named ${path}`
    : faultOf(path, others);
  if (fault) throw new Error(fault);
  return `./${path}`;
}

/** The name, or else the first of `a-2.js`, `a-3.js` and so on that is free. */
export function unusedFileName(name: string, taken: string[]): string {
  const dot = extensionOf(name) ? name.lastIndexOf('.') : name.length;
  let unused = name;
  for (let number = 2; taken.includes(unused); number++)
    unused = `${name.slice(0, dot)}-${number}${name.slice(dot)}`;
  return unused;
}
