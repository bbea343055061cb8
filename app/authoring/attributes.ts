// The one list of what may be written on a fence, and on the element.
import { ATTRIBUTE_PROPERTIES } from '../embed/markup/attributeProperties.ts';

const dashed = (property: string): string =>
  property.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

export const ELEMENT_ATTRIBUTES: string[] = [
  ...new Set([
    ...ATTRIBUTE_PROPERTIES.map(dashed),
    ...ATTRIBUTE_PROPERTIES.map((property) => property.toLowerCase()),
    ...['id', 'class', 'timeout', 'busy'],
  ]),
];

/** The slots that need no name. */
export const SLOTS = ['html', 'css', 'setup', 'checks', 'solution'];

/** A fence has its own language and text, and its parts are further fences. */
const ELEMENT_ONLY = ['language', 'src', 'folder', 'files', ...SLOTS];

/** What a snippet's fence hands on to its element. */
export const FENCE_ATTRIBUTES: string[] = ELEMENT_ATTRIBUTES.filter((name) => !ELEMENT_ONLY.includes(name));

/** What a snippet's fence has besides. */
export const FILE_WORDS: string[] = ['src', 'dir', 'hidden'];

/** What site generators and their highlighters read on a fence. Lower case, as all these lists are. */
export const SITE_WORDS: string[] = [
  ...['title', 'caption', 'filename', 'file', 'frame', 'lang', 'twoslash', 'reference', 'noinline'],
  ...['showlinenumbers', 'startlinenumber', 'line-numbers', 'no-line-numbers', 'linenums', 'linenostart'],
  ...['mark', 'ins', 'del', 'add', 'rem', 'highlight', 'hl_lines', 'usediffsyntax'],
  ...['wrap', 'preserveindent', 'hangingindent', 'collapse', 'collapsestyle', 'collapsepreserveindent'],
];

/** What HTML and JSX give every element. */
export const GLOBAL_ATTRIBUTES: string[] = [
  ...['style', 'title', 'lang', 'dir', 'hidden', 'inert', 'translate', 'spellcheck', 'tabindex', 'role'],
  ...['slot', 'part', 'exportparts', 'itemprop', 'markdown', 'classname', 'key', 'ref'],
];
