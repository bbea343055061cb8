// The words after a fence's backticks, such as `js run timeout-ms=500`, for both Markdown plugins.

export type Attributes = Record<string, string>;

export type Fence =
  | { role: 'snippet'; attributes: Attributes }
  /** Belongs to the snippet just before it. */
  | { role: 'part'; attributes: Attributes };

const LANGUAGES: Record<string, string> = {
  js: 'javascript',
  javascript: 'javascript',
  mjs: 'javascript',
  ts: 'typescript',
  typescript: 'typescript',
};
const WORD = /([^\s="']+)(?:=(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
const ATTRIBUTES =
  /^(id|class|timeout(-?ms)?|busy(-?ms)?|strict|env|allow|imports|globals|values|readonly|autorun|theme|labels|sandbox-url|after|live|lint|expect)$/;

/** Null for a fence that is none of ours. Words meant for other tools, such as `title="a.js"`, are left to them. */
export function readFence(info: string): Fence | null {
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

  const name = first?.[0].replace(/\{.*/, '') ?? '';
  if (!Object.hasOwn(LANGUAGES, name) || words.run !== '') return null;
  const attributes = Object.fromEntries(rest.filter(([word]) => ATTRIBUTES.test(word)));
  return {
    role: 'snippet',
    attributes: LANGUAGES[name] === 'typescript' ? { language: 'typescript', ...attributes } : attributes,
  };
}

export interface Group<Block> {
  block: Block;
  attributes: Attributes;
  parts: { block: Block; attributes: Attributes }[];
}

/** Finds the snippets among sibling blocks. `infoOf` gives a fence's words, and undefined for any other block. */
export function groupFences<Block>(
  blocks: Block[],
  infoOf: (block: Block) => string | undefined,
): Group<Block>[] {
  const groups: Group<Block>[] = [];
  let open: Group<Block> | null = null;
  for (const block of blocks) {
    const fence = readFence(infoOf(block) ?? '');
    if (fence?.role === 'snippet') groups.push((open = { block, attributes: fence.attributes, parts: [] }));
    else if (fence) open?.parts.push({ block, attributes: fence.attributes });
    else open = null;
  }
  return groups;
}
