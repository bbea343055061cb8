import { type ParseOptions, SugarHigh, tokenize } from 'sugar-high/core';
import * as css from 'sugar-high/lang/css';
import * as html from 'sugar-high/lang/html';
import * as javascript from 'sugar-high/lang/javascript';
import type { Syntax } from './types.ts';

export interface Token {
  type: string;
  text: string;
}

const GRAMMARS = {
  javascript: { ...javascript, jsx: false },
  typescript: { ...javascript, jsx: false, typescript: true },
  html,
  css,
} as Record<Syntax, ParseOptions>;

/** A rough reading for highlighting; the tokens always join up to the text. */
export function tokensOf(text: string, syntax: Syntax): Token[] {
  const tokens = tokenize(text, GRAMMARS[syntax]).map(([type, value]) => ({
    type:
      /^\d/.test(value) && SugarHigh.TokenTypes[type] === 'class'
        ? 'number'
        : (SugarHigh.TokenTypes[type] as string),
    text: value,
  }));
  return tokens.map((token) => token.text).join('') === text ? tokens : [{ type: 'identifier', text }];
}
