// Turns a lesson's HTML into a page in which every snippet knows its line.
import { readFileSync } from 'node:fs';
import { type DefaultTreeAdapterTypes as Tree, parse, serialize } from 'parse5';
import { decodeText } from '../../embed/decode.ts';
import { type LocalImports, isLocal, localPath } from './localImports.ts';
import { LINE_MARKER } from './markdown.ts';
import { LINE_ATTRIBUTE, type Lesson } from './types.ts';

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
    const path = localPath(src, file, root);
    return { file: path, text: decodeText(readFileSync(path)) };
  } catch (error) {
    return { problem: `Could not read the src "${src}": ${(error as Error).message}` };
  }
}

function addressesIn(imports = '{}'): unknown[] {
  try {
    return Object.values(JSON.parse(imports) as object);
  } catch {
    // The page reports it, as the element would.
    return [];
  }
}

export function lessonOf(file: string, root: string, html: string, served: LocalImports): Lesson {
  const page = parse(html, { sourceCodeLocationInfo: true });
  const sources: Lesson['sources'] = {};
  const imports: Lesson['imports'] = {};
  const lines = new Map<Tree.Node, number>();
  let shift = 0;

  for (const node of descendants(page)) {
    const { startLine = 1, startOffset = 0, endOffset = 0 } = node.sourceCodeLocation ?? {};
    if ('data' in node && node.data.startsWith(LINE_MARKER))
      shift = Number(node.data.slice(LINE_MARKER.length)) - startLine;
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
    for (const address of addressesIn(attributeOf(node, 'imports')).filter(isLocal))
      imports[address] = served.offer(address, file, root);
  }
  return { file, html: serialize(page), sources, imports };
}
