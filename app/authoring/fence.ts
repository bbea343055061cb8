// The words after a fence's backticks, such as `js run timeout-ms=500`, for every Markdown plugin.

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
}

const LANGUAGES: Record<string, string> = {
  js: 'javascript',
  javascript: 'javascript',
  mjs: 'javascript',
  ts: 'typescript',
  typescript: 'typescript',
};
/** A `[tab title]`, a `{1,3}` or a quoted phrase is one word, and another tool's. */
const WORD = /\[[^\]]*\]|\{[^}]*\}|"[^"]*"|'[^']*'|([^\s="'[{]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
const ATTRIBUTES =
  /^(id|class|timeout(-?ms)?|busy(-?ms)?|strict|env|allow|imports|globals|values|readonly|autorun|theme|blend|labels|sandbox-url|preview-height|playground|after|scope|live|lint|fixes|step|predict|expect)$/;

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

/** Null for a fence that is none of ours. Words meant for other tools, such as `title="a.js"`, are left to them. */
export function readFence(info: string, { all, scope }: PlaypenOptions = {}): Fence | null {
  const [first, ...rest] = [...info.matchAll(WORD)].map(
    ([, name = '', double, single, bare]): [string, string] => [
      name.toLowerCase(),
      double ?? single ?? bare ?? '',
    ],
  );
  const words = Object.fromEntries(rest);
  if (/^(html|css|setup|checks|solution)$/.test(words.slot ?? ''))
    return { role: 'part', attributes: { slot: words.slot as string } };
  if (words.slot === 'file' && words.name)
    return { role: 'part', attributes: { slot: 'file', 'data-name': words.name } };

  // As in `js:line-numbers` and `js/2-3`.
  const name = first?.[0].split(/[:/]/, 1)[0] ?? '';
  const language = Object.hasOwn(LANGUAGES, name) ? LANGUAGES[name] : undefined;
  const isMarked = words.run === '' || words.run === 'true';
  const isTaken = all && language === 'javascript' && !('run' in words) && !('slot' in words);
  if (!language || 'norun' in words || !(isMarked || isTaken)) return null;
  return {
    role: 'snippet',
    attributes: {
      ...(language === 'typescript' && { language }),
      ...(scope === 'page' && { scope }),
      ...Object.fromEntries(rest.filter(([word]) => ATTRIBUTES.test(word))),
    },
  };
}

/** For a site's highlighter, which would take `timeout-ms=500` for a line number and `live` for its own. */
export const withoutOurWords = (info: string): string =>
  info
    .replace(WORD, (word, name: string = '') =>
      ATTRIBUTES.test(name.toLowerCase()) || /^run$/i.test(name) ? '' : word,
    )
    .trim();

export interface Group<Block> {
  block: Block;
  attributes: Attributes;
  parts: { block: Block; attributes: Attributes }[];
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
    if (fence?.role === 'snippet') groups.push((open = { block, attributes: fence.attributes, parts: [] }));
    else if (fence) open?.parts.push({ block, attributes: fence.attributes });
    else open = null;
  }
  return groups;
}
