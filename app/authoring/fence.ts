// The words after a fence's backticks, such as `js run timeout-ms=500`, for every Markdown plugin.
import { ROLES, fileNameIn } from '../embed/markup/markup.ts';
import type { Start } from '../embed/markup/source.ts';
import { FENCE_ATTRIBUTES, FILE_WORDS, SLOTS } from './attributes.ts';
import { type Word, wordsIn } from './fenceWords.ts';

export type Attributes = Record<string, string>;

export interface PlaypenOptions {
  /** Every JavaScript fence runs, unless it is marked `norun`. */
  all?: boolean;
  /** With 'page', each snippet comes after those above it. */
  scope?: 'snippet' | 'page';
}

export interface Fence {
  /** A part belongs to the snippet just before it. */
  role: 'snippet' | 'part';
  attributes: Attributes;
  /** The tab that its text is for. */
  start: Start;
  /** A file and a folder, from beside the Markdown file. */
  src?: string;
  dir?: string;
}

const LANGUAGES: Record<string, string> = {
  js: 'javascript',
  javascript: 'javascript',
  mjs: 'javascript',
  ts: 'typescript',
  typescript: 'typescript',
  html: 'html',
  css: 'css',
};

/** Throws for options that a plugin would otherwise ignore in silence. */
export function checkedOptions(options: PlaypenOptions = {}): PlaypenOptions {
  const { all, scope, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw new TypeError(`Playpen has no option "${unknown}". The options are all and scope.`);
  if (all !== undefined && typeof all !== 'boolean')
    throw new TypeError(`Playpen's option "all" must be true or false, not ${JSON.stringify(all)}.`);
  if (scope !== undefined && scope !== 'page' && scope !== 'snippet')
    throw new TypeError(
      `Playpen's option "scope" must be "page" or "snippet", not ${JSON.stringify(scope)}.`,
    );
  return { all, scope };
}

/** Without what follows it in `js:line-numbers` and `js/2-3`. */
export const languageNameIn = ([first]: Word[]): string => first?.name.split(/[:/]/, 1)[0] ?? '';

/** Undefined for one that cannot run. */
export const languageNamed = (name: string): string | undefined =>
  Object.hasOwn(LANGUAGES, name) ? LANGUAGES[name] : undefined;

const isOff = (value: string): boolean => /^(false|off)$/i.test(value);

function readPart(words: Attributes): Fence | null {
  const { slot = '', src } = words;
  const name = words.name || (src && fileNameIn(src));
  if (!SLOTS.includes(slot) && !(slot === 'file' && name)) return null;
  const attributes: Attributes = { slot, ...(slot === 'file' && { 'data-name': name }) };
  for (const role of ROLES)
    if (role in words && !isOff(words[role] as string)) attributes[`data-${role}`] = 'true';
  return { role: 'part', attributes, start: 'script', src };
}

/** On the element `hidden` and `readonly` speak of the whole, so lists of names get attributes of their own. */
function withLists({ readonly, ...attributes }: Attributes, { hidden, dir }: Attributes): Attributes {
  const isList =
    dir !== undefined && readonly !== undefined && !/^(|true|false|off|readonly)$/i.test(readonly);
  return {
    ...attributes,
    ...(readonly !== undefined && { [isList ? 'readonly-files' : 'readonly']: readonly }),
    ...(dir !== undefined && hidden && { 'hidden-files': hidden }),
  };
}

/** Null for a fence that is none of ours. Words meant for other tools, such as `title="a.js"`, are left to them. */
export function readFence(info: string, { all, scope }: PlaypenOptions = {}): Fence | null {
  const written = wordsIn(info);
  const rest = written.slice(1).map(({ name, value }): [string, string] => [name, value]);
  const words = Object.fromEntries(rest);
  const part = readPart(words);
  if (part) return part;

  const language = languageNamed(languageNameIn(written));
  const isMarked = words.run === '' || words.run === 'true';
  const isTaken = all && language === 'javascript' && !('run' in words) && !('slot' in words);
  if (!language || 'norun' in words || !(isMarked || isTaken)) return null;
  const { src, dir } = words;
  const own = Object.fromEntries(rest.filter(([name]) => FENCE_ATTRIBUTES.includes(name)));
  return {
    role: 'snippet',
    attributes: {
      ...(language === 'typescript' && { language }),
      // A folder is whole by itself.
      ...(scope === 'page' && dir === undefined && { scope }),
      ...withLists(own, words),
    },
    start: language === 'html' || language === 'css' ? language : 'script',
    src,
    dir,
  };
}

/** For a site's highlighter, which would take `timeout-ms=500` for a line number and `live` for its own. */
export function withoutOurWords(info: string): string {
  const ours = wordsIn(info).filter(({ name }) => ['run', ...FENCE_ATTRIBUTES, ...FILE_WORDS].includes(name));
  return ours.reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), info).trim();
}

export interface Group<Block> extends Fence {
  block: Block;
  parts: (Fence & { block: Block })[];
}

/** Finds the snippets among sibling blocks. `infoOf` gives a fence's words, and undefined for any other block. */
export function groupFences<Block>(
  blocks: Block[],
  infoOf: (block: Block) => string | undefined,
  options?: PlaypenOptions,
): Group<Block>[] {
  const groups: Group<Block>[] = [];
  let open: Group<Block> | null = null;
  for (const block of blocks) {
    const fence = readFence(infoOf(block) ?? '', options);
    if (fence?.role === 'snippet') groups.push((open = { ...fence, block, parts: [] }));
    else if (fence) open?.parts.push({ ...fence, block });
    else open = null;
  }
  return groups;
}
