// The zip's index.html: the project's markup, with tags for the CSS and the snippet.
import MagicString from 'magic-string';
import { wordsIn } from '../../../worker/analysis/words.ts';
import { escapeHtml } from '../../authoring/html.ts';
import { type Element, attributeOf, elementsIn, parseMarkup } from '../references/markup.ts';

const CHARSET = '<meta charset="utf-8">';

export const NO_PAGE = '<p>This code prints to the browser’s console, which F12 or ⌥⌘J opens.</p>';

/** The words in inline handlers, which see the snippet's variables. */
export const wordsInHandlers = (html: string): string[] =>
  elementsIn(parseMarkup(html)).flatMap(({ attrs }) =>
    attrs.flatMap(({ name, value }) => (name.startsWith('on') ? wordsIn(value) : [])),
  );

const lines = (tags: string[]): string => tags.map((tag) => `${tag}\n`).join('');

function documentAround(content: string, title: string, tags: string[]): string {
  const head = [
    CHARSET,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(title)}</title>`,
  ];
  return lines([
    '<!doctype html>',
    '<html>',
    '<head>',
    ...head,
    '</head>',
    '<body>',
    content.trim(),
    ...tags,
    '</body>',
    '</html>',
  ]);
}

const statesCharset = (element: Element): boolean =>
  element.tagName === 'meta' &&
  (attributeOf(element, 'charset') !== undefined ||
    attributeOf(element, 'http-equiv')?.toLowerCase() === 'content-type');

interface Additions {
  title: string;
  /** A tag for the CSS tab. */
  sheet: string | undefined;
  scripts: string[];
}

/** As in the preview, the CSS comes after the head's own, and the scripts after all the others. */
export function pageFor(html: string, { title, sheet, scripts }: Additions): string {
  const document = parseMarkup(html);
  const elements = elementsIn(document);
  const [root, head, body] = ['html', 'head', 'body'].map(
    (name) => elements.find(({ tagName }) => tagName === name)?.sourceCodeLocation,
  );
  const doctype = document.childNodes.find(
    ({ nodeName }) => nodeName === '#documentType',
  )?.sourceCodeLocation;
  const ofHead = elements
    .filter(({ parentNode }) => parentNode?.nodeName === 'head')
    .at(-1)?.sourceCodeLocation;
  const top = (head?.startTag ?? root?.startTag ?? doctype)?.endOffset ?? 0;
  const sheets = sheet ? [sheet] : [];

  if (!doctype && !root && !head && !body) {
    const split = ofHead?.endOffset ?? 0;
    return documentAround(
      html.slice(0, split) + lines(split ? ['', ...sheets] : sheets) + html.slice(split),
      title,
      scripts,
    );
  }
  const output = new MagicString(html);
  if (!elements.some(statesCharset)) output.appendLeft(top, `\n${CHARSET}`);
  if (sheet) output.appendLeft(ofHead?.endOffset ?? top, `\n${sheet}`);
  output.appendLeft((body?.endTag ?? root?.endTag)?.startOffset ?? html.length, lines(scripts));
  return (doctype ? '' : '<!doctype html>\n') + output.toString();
}
