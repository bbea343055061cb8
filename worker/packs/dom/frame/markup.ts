// Reads a lesson's HTML ahead of the page, for its scripts, and makes a whole document of it.
import { addressOf, isDeferred, kindOf, textOf } from '../scriptKinds.ts';

interface InlineScript {
  text: string;
  /** The same after blanks in place of the markup before it, which keep its lines and columns the HTML's. */
  placedText: string;
}

export type MarkupScript = { isModule: boolean } & (InlineScript | { address: string });

const MARK = 'playpen-at';
const IS_DOCUMENT = /^\s*<(!doctype|html)\b|<(head|body)[\s>]/i;
const LEADING_SHEETS = /^(\s*(<style\b[^]*?<\/style\s*>|<link\b[^>]*>)\s*)*/i;
/** One would take the page away, and the other could forbid Playpen to run it. */
const HARMFUL_PRAGMAS = ['refresh', 'content-security-policy'];

/** In the order of the markup, those of declared shadow roots included. */
function elementsIn(root: ParentNode, name: string): Element[] {
  return [...root.querySelectorAll(`${name}, template[shadowrootmode=open i]`)].flatMap((element) => {
    // This parser runs no scripts, and so takes a <noscript> for markup. On the page it is text.
    if (element.closest('noscript')) return [];
    return element instanceof HTMLTemplateElement ? elementsIn(element.content, name) : element;
  });
}

/** A parser tells no positions. So the markup is parsed once more, with its offset written into all that may be such a tag. */
function findTags(html: string, name: 'script' | 'meta'): { element: Element; offset: number }[] {
  const marked = html.replace(
    new RegExp(`<${name}(?=[\\s/>])`, 'gi'),
    (tag, offset: number) => `${tag} ${MARK}=${offset} `,
  );
  if (marked === html) return [];
  const parse = (markup: string): Element[] =>
    elementsIn(new DOMParser().parseFromString(markup, 'text/html'), name);
  const marks = parse(marked);
  return parse(html).map((element, at) => ({ element, offset: Number(marks[at]?.getAttribute(MARK)) }));
}

/** In the order in which they run. */
export function scriptsIn(html: string): MarkupScript[] {
  return findTags(html, 'script')
    .filter(({ element }) => kindOf(element) !== null)
    .sort((a, b) => Number(isDeferred(a.element)) - Number(isDeferred(b.element)) || a.offset - b.offset)
    .map(({ element, offset }) => {
      const address = addressOf(element);
      const isModule = kindOf(element) === 'module';
      if (address !== null) return { address, isModule };
      const text = textOf(element);
      // In SVG, entities and CDATA make the text differ from what was written.
      const written = html.indexOf(`>${text}`, offset);
      const lines = html.slice(0, (written < 0 ? html.indexOf('>', offset) : written) + 1).split('\n');
      const blanks = '\n'.repeat(lines.length - 1) + ' '.repeat(lines.at(-1)?.length ?? 0);
      return { text, placedText: blanks + text, isModule };
    });
}

/** Its `scopes` are not read. One that is no JSON is ignored, as a browser would. */
export function importMapOf(html: string, base: string): Record<string, string> {
  if (!/importmap/i.test(html)) return {};
  const entries = findTags(html, 'script')
    .filter(({ element }) => element.getAttribute('type')?.trim().toLowerCase() === 'importmap')
    .flatMap(({ element }) => {
      try {
        return Object.entries((JSON.parse(textOf(element)) as { imports?: object }).imports ?? {});
      } catch {
        return [];
      }
    })
    .filter(([, address]) => typeof address === 'string' && URL.canParse(address, base));
  return Object.fromEntries(
    entries.toReversed().map(([name, address]) => [name, new URL(address as string, base).href]),
  );
}

/** Of two attributes with one name, the first counts. */
function withoutHarmfulPragmas(html: string): string {
  return findTags(html, 'meta')
    .filter(({ element }) =>
      HARMFUL_PRAGMAS.includes(element.getAttribute('http-equiv')?.toLowerCase() ?? ''),
    )
    .map(({ offset }) => offset + '<meta'.length)
    .sort((a, b) => b - a)
    .reduce((markup, at) => `${markup.slice(0, at)} http-equiv=""${markup.slice(at)}`, html);
}

/** Markup that is no document is the content of a body. Its first style sheets stay in the head, where emptying the body spares them. */
export function documentOf(html: string): string {
  const markup = withoutHarmfulPragmas(html);
  if (IS_DOCUMENT.test(markup)) return markup;
  const sheets = LEADING_SHEETS.exec(markup)?.[0] ?? '';
  return `${sheets}<body>${markup.slice(sheets.length)}`;
}
