// Finds the addresses in CSS.
import { type CSSToken, TokenType, tokenize } from '@csstools/css-tokenizer';
import { append, each, indexOf, stringify } from '../../../../realm/intrinsics.ts';

/** In these functions a string is an address. */
const TAKES_ADDRESS = ['url', 'src', 'image-set', '-webkit-image-set'];

export type Swap = (address: string, isSheet: boolean) => string;

export function mayHoldAddress(css: string): boolean {
  const lower = css.toLowerCase();
  return indexOf(lower, 'url(') >= 0 || indexOf(lower, '@import') >= 0 || indexOf(lower, 'image-set(') >= 0;
}

const valueOf = (token: CSSToken): string => (token[4] as { value: string }).value;

export function withAddresses(css: string, swap: Swap): string {
  if (!mayHoldAddress(css)) return css;
  const functions: string[] = [];
  let atRule = '';
  let output = '';
  each(tokenize({ css }), (token) => {
    const type = token[0];
    if (type === TokenType.AtKeyword) atRule = valueOf(token).toLowerCase();
    if (type === TokenType.Semicolon || type === TokenType.OpenCurly) atRule = '';
    if (type === TokenType.Function) append(functions, valueOf(token).toLowerCase());
    if (type === TokenType.OpenParen) append(functions, '');
    if (type === TokenType.CloseParen) functions.pop();

    const around = functions.at(-1);
    const isQuoted =
      type === TokenType.String &&
      (around === undefined ? atRule === 'import' : TAKES_ADDRESS.includes(around));
    const isAddress = (isQuoted || type === TokenType.URL) && atRule !== 'namespace';
    const swapped = isAddress ? swap(valueOf(token), atRule === 'import') : undefined;
    if (swapped === undefined || swapped === valueOf(token)) output += token[1];
    else if (type === TokenType.URL) output += `url(${swapped.replace(/[\s"'()\\]/g, '\\$&')})`;
    else output += token[1][0] === "'" && !swapped.includes("'") ? `'${swapped}'` : stringify(swapped);
  });
  return output;
}
