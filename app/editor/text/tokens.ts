// A rough reading of code, for highlighting and indentation. The tokens always join up to the text.
import { SugarHigh } from 'sugar-high/core';
import { tokenize } from 'sugar-high/lang/javascript';
import type { Syntax } from '../types.ts';

export interface Token {
  type: string;
  text: string;
}

/** markupTokens.ts adds HTML and CSS, when a tab needs them. Plain text has none. */
export const TOKENIZERS: Partial<Record<Syntax, (text: string) => [number, string][]>> = {
  javascript: (text) => tokenize(text, { jsx: false }),
  json: (text) => tokenize(text, { jsx: false }),
  typescript: (text) => tokenize(text, { jsx: false, typescript: true }),
};

export function tokensOf(text: string, syntax: Syntax): Token[] {
  const tokens = (TOKENIZERS[syntax]?.(text) ?? []).map(([type, value]) => ({
    type:
      /^\d/.test(value) && SugarHigh.TokenTypes[type] === 'class'
        ? 'number'
        : (SugarHigh.TokenTypes[type] as string),
    text: value,
  }));
  return tokens.map((token) => token.text).join('') === text ? tokens : [{ type: 'identifier', text }];
}
