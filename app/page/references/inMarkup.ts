import { referencesInCss } from './inCss.ts';
import { JAVASCRIPT, referencesInJson, referencesInScript } from './inScript.ts';
import { type Element, attributeOf, elementsIn, parseMarkup } from './markup.ts';
import { type Reference, shifted } from './reference.ts';

const HOLDS_ADDRESS = ['src', 'href', 'poster', 'data', 'action', 'formaction', 'background'];
const HOLDS_CANDIDATES = ['srcset', 'imagesrcset'];

/** Each run of text between blanks and commas: a size such as `2x` names no file, and so does no harm. */
const candidatesIn = (srcset: string): Reference[] =>
  [...srcset.matchAll(/[^\s,]+/g)].map(({ 0: address, index: start }) => ({
    start,
    end: start + address.length,
    address,
    kind: 'url',
  }));

function inAttribute(name: string, written: string, address: string): Reference[] {
  const whole = { start: 0, end: written.length, address };
  if (HOLDS_ADDRESS.includes(name)) return [{ ...whole, kind: 'url' }];
  if (HOLDS_CANDIDATES.includes(name)) return candidatesIn(written);
  if (name === 'style') return referencesInCss(written);
  if (name.startsWith('on')) return referencesInScript(written, JAVASCRIPT) ?? [];
  return name.startsWith('data-') ? [{ ...whole, kind: 'mention' }] : [];
}

function inAttributes({ attrs, sourceCodeLocation }: Element, html: string): Reference[] {
  return attrs.flatMap(({ name, prefix, value }) => {
    const place = sourceCodeLocation?.attrs?.[prefix ? `${prefix}:${name}` : name];
    if (!place || !value) return [];
    // The parser gives the place of the name and the value together.
    const afterSign = html.slice(html.indexOf('=', place.startOffset) + 1, place.endOffset).trimStart();
    const quotes = /^["']/.test(afterSign) ? 1 : 0;
    const start = place.endOffset - afterSign.length + quotes;
    return shifted(inAttribute(name, html.slice(start, place.endOffset - quotes), value), start);
  });
}

function inScriptElement(text: string, type: string): Reference[] | undefined {
  if (type === 'importmap') return referencesInJson(text)?.map((each) => ({ ...each, kind: 'import' }));
  if (type.endsWith('json')) return referencesInJson(text);
  if (type === '' || type === 'module' || type.endsWith('script'))
    return referencesInScript(text, JAVASCRIPT, referencesInString);
  return referencesInString(text);
}

/** `onUnread` is given each script that does not parse. */
export function referencesInMarkup(html: string, onUnread?: (script: string) => void): Reference[] {
  return elementsIn(parseMarkup(html)).flatMap((element) => {
    const own = inAttributes(element, html);
    const place = element.childNodes[0]?.sourceCodeLocation;
    if (!place || !['script', 'style'].includes(element.tagName)) return own;
    const text = html.slice(place.startOffset, place.endOffset);
    const type = attributeOf(element, 'type')?.trim().toLowerCase() ?? '';
    const within = element.tagName === 'style' ? referencesInCss(text) : inScriptElement(text, type);
    if (!within) onUnread?.(text);
    return [...own, ...shifted(within ?? [], place.startOffset)];
  });
}

/** For a string in code, which may be meant for `innerHTML` or for a style. */
export function referencesInString(written: string): Reference[] {
  if (/<[a-z]/i.test(written)) return referencesInMarkup(written);
  return written.includes('url(') ? referencesInCss(written) : [];
}
