// Turns a lesson's HTML into a page in which every snippet knows its line.
import { type DefaultTreeAdapterTypes as Tree, parse, serialize } from 'parse5';
import { decodeText } from '../../../embed/markup/decode.ts';
import { type LocalFiles, isLocal } from '../localFiles.ts';
import { LINE_ATTRIBUTE, type Lesson } from '../types.ts';
import { remarkOnAttribute } from './attributeRemarks.ts';
import type { RemarkOptions } from './fenceRemarks.ts';
import { type LessonFile, readRegularFile } from './files.ts';
import { type Remark, type Rendered, markedLines } from './rendered.ts';
import { remarksOnValue } from './valueRemarks.ts';

const WITHOUT_CODE = encodeURIComponent('{"main":""');

const attributeOf = (element: Tree.Element, name: string): string | undefined =>
  element.attrs.find((attribute) => attribute.name === name)?.value;

function* descendants(node: Tree.Node, skipSlots = false): Generator<Tree.Node> {
  yield node;
  for (const child of 'childNodes' in node ? node.childNodes : []) {
    if (!(skipSlots && 'attrs' in child && attributeOf(child, 'slot') !== undefined))
      yield* descendants(child, skipSlots);
  }
}

function readSource(src: string, lesson: LessonFile, local: LocalFiles): Lesson['sources'][string] {
  if (!isLocal(src)) return { problem: `The src "${src}" is not a local file, so it cannot be checked.` };
  try {
    const path = local.pathOf(src, lesson);
    return { file: path, text: decodeText(readRegularFile(path)) };
  } catch (error) {
    return { problem: `Could not read the src "${src}": ${(error as Error).message}` };
  }
}

function addressesIn(json = '{}'): unknown[] {
  try {
    return Object.values(JSON.parse(json) as object);
  } catch {
    // The page reports it, as the element would.
    return [];
  }
}

/** Each with the name of its attribute. */
function localAddressesOf(element: Tree.Element): { attribute: string; address: string }[] {
  const slots = element.childNodes.filter((child) => 'attrs' in child);
  const byAttribute: Record<string, unknown[]> = {
    // The runner refuses a bare name there.
    imports: addressesIn(attributeOf(element, 'imports')).filter((address) => /^[./]/.test(String(address))),
    assets: addressesIn(attributeOf(element, 'assets')),
    folder: [attributeOf(element, 'folder')],
    'data-src': slots.map((slot) => attributeOf(slot, 'data-src')),
  };
  return Object.entries(byAttribute).flatMap(([attribute, addresses]) =>
    addresses.filter(isLocal).map((address) => ({ attribute, address })),
  );
}

/** Vue shows what is in a `<template #name>` or a `<template v-if>`, where HTML would keep it inert. */
function openVueTemplates(page: Tree.Document): void {
  for (const node of descendants(page)) {
    if (!('content' in node) || !node.attrs.some(({ name }) => /^(#|v-)/.test(name))) continue;
    Object.assign(node, { nodeName: 'div', tagName: 'div', childNodes: node.content.childNodes });
  }
}

/** The line of the file on which each node starts; for text, on which its first word is. */
function linesOf(page: Tree.Document, html: string): Map<Tree.Node, number> {
  const lines = new Map<Tree.Node, number>();
  let shift = 0;
  for (const node of descendants(page)) {
    const { startLine = 1, startOffset = 0, endOffset = 0 } = node.sourceCodeLocation ?? {};
    const [marked] = 'data' in node && node.data.startsWith('?') ? markedLines(node.data) : [];
    if (marked !== undefined) shift = marked - startLine;
    const blank =
      node.nodeName === '#text' ? (/^\s*/.exec(html.slice(startOffset, endOffset))?.[0] ?? '') : '';
    lines.set(node, startLine + shift + blank.split('\n').length - 1);
  }
  return lines;
}

/** Snippets that HTML takes for text, or keeps out of the page. Those in a comment are meant to be left out. */
function inertFences(nodes: Tree.Node[], { fences }: Rendered): Remark[] {
  const marked = new Set(nodes.flatMap((node) => ('data' in node ? markedLines(node.data) : [])));
  return fences
    .filter(({ role, line }) => role === 'snippet' && !marked.has(line + 1))
    .map(({ line }) => ({
      line,
      message: 'Not run: a tag above it, such as <template> or <textarea>, is still open',
    }));
}

export function lessonOf(
  { file, root }: LessonFile,
  rendered: Rendered,
  { all, known = [] }: RemarkOptions,
  local: LocalFiles,
  stored: Lesson['stored'],
): { lesson?: Lesson; doubts: Remark[] } {
  const { html } = rendered;
  if (!/<js-playpen|<script[^>]*\sdata-playpen=/i.test(html) && !(all && html.includes('language-j')))
    return { doubts: [] };
  const page = parse(html, { sourceCodeLocationInfo: true });
  openVueTemplates(page);
  const lines = linesOf(page, html);
  const doubts = inertFences([...lines.keys()], rendered);
  const sources: Lesson['sources'] = {};
  const served: Lesson['served'] = {};
  const ids = new Map<string, number>();

  for (const [node, line] of lines) {
    if (!('attrs' in node) || !['js-playpen', 'pre'].includes(node.tagName)) continue;
    if (node.tagName === 'js-playpen') {
      const messages = node.attrs.flatMap(
        ({ name, value }) => remarkOnAttribute(name, known) ?? remarksOnValue(name, value),
      );
      const id = attributeOf(node, 'id');
      if (id && ids.has(id)) messages.push(`The snippet at line ${ids.get(id)} has the id "${id}" too.`);
      else if (id) ids.set(id, line);
      doubts.push(...messages.map((message) => ({ line, message })));
    }
    const src = attributeOf(node, 'src');
    const code = [...descendants(node, true)].find((inner) => 'value' in inner && inner.value.trim());
    // The block of a fence that names a file shows code which is not in the lesson.
    const isFromFile = attributeOf(node, 'data-source')?.startsWith(WITHOUT_CODE);
    node.attrs.push({ name: LINE_ATTRIBUTE, value: String(code && !isFromFile ? lines.get(code) : line) });
    if (src !== undefined) sources[src] = readSource(src, { file, root }, local);
    for (const { attribute, address } of localAddressesOf(node))
      served[address] = local.offer(attribute, address, { file, root });
  }
  const scriptFolder = local.scriptFolderFor(file);
  return { lesson: { file, html: serialize(page), sources, served, stored, scriptFolder }, doubts };
}
