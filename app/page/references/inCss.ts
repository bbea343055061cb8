import { TokenType, tokenize } from '@csstools/css-tokenizer';
import type { Reference } from './reference.ts';

/** In these functions a string is an address. */
const TAKES_ADDRESS = ['url', 'src', 'image-set', '-webkit-image-set'];

export function referencesInCss(css: string): Reference[] {
  const references: Reference[] = [];
  const functions: string[] = [];
  let atRule = '';
  for (const [type, written, first, last, data] of tokenize({ css })) {
    const value = String((data as { value?: unknown } | undefined)?.value);
    if (type === TokenType.AtKeyword) atRule = value.toLowerCase();
    if (type === TokenType.Semicolon || type === TokenType.OpenCurly) atRule = '';
    if (type === TokenType.Function) functions.push(value.toLowerCase());
    if (type === TokenType.OpenParen) functions.push('');
    if (type === TokenType.CloseParen) functions.pop();

    const around = functions.at(-1);
    const takesString = around === undefined ? atRule === 'import' : TAKES_ADDRESS.includes(around);
    if (type === TokenType.String && takesString)
      references.push({ start: first + 1, end: last, address: value, kind: 'url' });
    if (type === TokenType.URL)
      references.push({ start: first + written.indexOf('(') + 1, end: last, address: value, kind: 'url' });
  }
  return references;
}
