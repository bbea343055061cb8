// The code that a page shows for `src=` or `dir=` before any script has run: that of the tab which will open.
import { extname } from 'node:path';
import { type DefaultTreeAdapterTypes as Tree, parse } from 'parse5';
import type { ScriptTag } from '../../embed/lesson/loadedScripts.ts';
import { listedRoles } from '../../embed/lesson/roles.ts';
import { sortFolder, tabToStartFrom } from '../../embed/lesson/sortFolder.ts';
import { type Start, tidy } from '../../embed/markup/source.ts';
import type { Attributes } from '../fence.ts';
import { readReference } from './read.ts';
import type { Reference } from './reference.ts';
import { reasonAgainst } from './scan.ts';

export interface AtRest {
  text: string;
  /** Where it is not the fence's. */
  language?: string;
  hasTabs?: boolean;
}

const LANGUAGES: Record<string, string> = { mjs: 'js', mts: 'ts', htm: 'html' };
/** What every site's highlighter knows. */
const HIGHLIGHTED = ['js', 'jsx', 'ts', 'tsx', 'html', 'css', 'json'];

function scriptsUnder(node: Tree.Node): ScriptTag[] {
  if (!('childNodes' in node)) return [];
  if (!('attrs' in node) || node.tagName !== 'script') return node.childNodes.flatMap(scriptsUnder);
  const { src, type } = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
  return [{ src, type, text: (node.childNodes[0] as Tree.TextNode | undefined)?.value ?? '' }];
}

export const scriptsIn = (html: string): ScriptTag[] => scriptsUnder(parse(html));

function languageOf(name: string): string {
  const extension = extname(name).slice(1).toLowerCase();
  const language = LANGUAGES[extension] ?? extension;
  return HIGHLIGHTED.includes(language) ? language : 'text';
}

function folderAtRest(reference: Reference, attributes: Attributes, start: Start): AtRest {
  const { files, assets } = readReference(reference);
  const { texts, mainName } = sortFolder(files, scriptsIn);
  const contents = { tabs: Object.keys(texts), mainName, others: Object.keys({ ...files, ...assets }) };
  const { hidden, active } = listedRoles((name) => attributes[name], contents, 'lenient');
  const shown = contents.tabs.filter((tab) => !hidden.includes(tab));
  const tab = active ?? tabToStartFrom(shown, start) ?? 'main';
  return {
    text: texts[tab] ?? '',
    language: languageOf((tab === 'main' && mainName) || tab),
    hasTabs: shown.length > 1,
  };
}

/** What cannot be read shows why. It fails the build later, since a generator may swallow an error here, or cache its result. */
export function atRest(reference: Reference, attributes: Attributes, start: Start): AtRest {
  try {
    if (reference.kind === 'dir') return folderAtRest(reference, attributes, start);
    return { text: tidy(Object.values(readReference(reference).files).join()) };
  } catch (error) {
    return { text: reasonAgainst(reference, error), language: 'text' };
  }
}
