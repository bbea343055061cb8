// Turns a Markdown or HTML file into a page in which every snippet knows its line.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { type DefaultTreeAdapterTypes as Tree, parse, serialize } from 'parse5';
import { decodeText } from '../../embed/decode.ts';
import { groupFences, readFence } from '../fence.ts';
import markdownItPlaypen from '../markdownIt.ts';
import { isMarkdown } from './files.ts';
import { LINE_ATTRIBUTE, type Lesson } from './types.ts';

const MARKER = 'playpen-line:';

/** Leaves a comment before each block of code or HTML, to say which line of the file it starts on. */
const markdown = new MarkdownIt({ html: true }).use(markdownItPlaypen).use((md) =>
  md.core.ruler.push('lines', (state) => {
    state.tokens = state.tokens.flatMap((token) => {
      if (
        !token.map ||
        !(token.type === 'fence' || (token.type !== 'code_block' && /<js-playpen/i.test(token.content)))
      )
        return token;
      const marker = new state.Token('html_block', '', 0);
      marker.content = `<!--${MARKER}${token.map[0] + (token.type === 'fence' ? 2 : 1)}-->`;
      return [marker, token];
    });
  }),
);

/** Fences that were meant for Playpen, but that the plugins would leave as plain code. */
export function strayFences(text: string): { line: number; message: string }[] {
  const tokens = new MarkdownIt({ html: true }).parse(text, {});
  const groups = groupFences(tokens, (token) => (token.type === 'fence' ? token.info : undefined));
  const taken = new Set(groups.flatMap(({ block, parts }) => [block, ...parts.map((part) => part.block)]));
  return tokens.flatMap((token) => {
    if (token.type !== 'fence' || taken.has(token) || !/\sslot=|^[jt]sx\s+run\b/i.test(token.info)) return [];
    const reason = readFence(token.info)
      ? 'a part must come directly after its snippet'
      : token.info.includes('slot=')
        ? 'the slots are html, css, setup, checks, solution, and file with a name'
        : 'only js and ts can run';
    return {
      line: (token.map?.[0] ?? 0) + 1,
      message: `The fence "${token.info}" is left as plain code: ${reason}.`,
    };
  });
}

const attributeOf = (element: Tree.Element, name: string): string | undefined =>
  element.attrs.find((attribute) => attribute.name === name)?.value;

function* descendants(node: Tree.Node, skipSlots = false): Generator<Tree.Node> {
  yield node;
  for (const child of 'childNodes' in node ? node.childNodes : []) {
    if (!(skipSlots && 'attrs' in child && attributeOf(child, 'slot') !== undefined))
      yield* descendants(child, skipSlots);
  }
}

function readSource(src: string, file: string, root: string): Lesson['sources'][string] {
  if (/^([a-z]+:|\/\/)/i.test(src))
    return { problem: `The src "${src}" is not a local file, so it cannot be checked.` };
  try {
    const path = join(src.startsWith('/') ? root : dirname(file), decodeURI(src.replace(/[?#].*/, '')));
    return { file: path, text: decodeText(readFileSync(path)) };
  } catch (error) {
    return { problem: `Could not read the src "${src}": ${(error as Error).message}` };
  }
}

export function lessonOf(file: string, root: string, text: string): Lesson {
  const html = isMarkdown(file) ? markdown.render(text) : text;
  const page = parse(html, { sourceCodeLocationInfo: true });
  const sources: Lesson['sources'] = {};
  const lines = new Map<Tree.Node, number>();
  let shift = 0;

  for (const node of descendants(page)) {
    const { startLine = 1, startOffset = 0, endOffset = 0 } = node.sourceCodeLocation ?? {};
    if ('data' in node && node.data.startsWith(MARKER))
      shift = Number(node.data.slice(MARKER.length)) - startLine;
    const blank =
      node.nodeName === '#text' ? (/^\s*/.exec(html.slice(startOffset, endOffset))?.[0] ?? '') : '';
    lines.set(node, startLine + shift + blank.split('\n').length - 1);
  }
  for (const [node, ownLine] of lines) {
    if (!('attrs' in node) || !/^(js-playpen|pre)$/.test(node.tagName)) continue;
    const src = attributeOf(node, 'src');
    const code = [...descendants(node, true)].find((inner) => 'value' in inner && inner.value.trim());
    node.attrs.push({ name: LINE_ATTRIBUTE, value: String(code ? lines.get(code) : ownLine) });
    if (src !== undefined) sources[src] = readSource(src, file, root);
  }
  return { file, html: serialize(page), sources };
}
