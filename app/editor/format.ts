// Prettier, with only the parsers that a text needs.
import type { Options, Plugin } from 'prettier';
import { formatWithCursor } from 'prettier/standalone';
import { lazy } from '../runner/loading/lazy.ts';
import './text/markupTokens.ts';
import { indentUnitOf } from './text/lines.ts';
import { tokensOf } from './text/tokens.ts';
import type { Syntax } from './types.ts';

const plugin = (load: () => Promise<unknown>): (() => Promise<Plugin>) =>
  lazy('the formatter', load as () => Promise<Plugin>);
const SCRIPT = [
  plugin(() => import('prettier/plugins/babel')),
  plugin(() => import('prettier/plugins/estree')),
];
const STYLE = [plugin(() => import('prettier/plugins/postcss'))];
const PAGE = [plugin(() => import('prettier/plugins/html')), ...SCRIPT, ...STYLE];

const LANGUAGES = {
  json: { parser: 'json', plugins: SCRIPT },
  javascript: { parser: 'babel', plugins: SCRIPT },
  typescript: { parser: 'babel-ts', plugins: SCRIPT },
  css: { parser: 'css', plugins: STYLE },
  html: { parser: 'html', plugins: PAGE },
};

/** The indentation and the quotes that the text already has. */
function styleOf(text: string, syntax: Syntax): Options {
  const unit = indentUnitOf(text);
  const tokens = tokensOf(text, syntax);
  const count = (quote: string): number => tokens.filter((token) => token.text === quote).length;
  return {
    useTabs: unit === '\t',
    tabWidth: Math.max(2, unit.length),
    singleQuote: syntax !== 'json' && count("'") >= count('"'),
  };
}

/** Rejects with Prettier's own error, which has a `loc`, for text that does not parse. */
export async function format(
  { text, syntax }: { text: string; syntax: Exclude<Syntax, 'text'> },
  caret: number,
): Promise<{ text: string; caret: number }> {
  const { parser, plugins } = LANGUAGES[syntax];
  const { formatted, cursorOffset } = await formatWithCursor(text, {
    ...styleOf(text, syntax),
    parser,
    plugins: await Promise.all(plugins.map((load) => load())),
    cursorOffset: caret,
  });
  // A snippet that had no last line break would gain an empty line.
  const result = text.endsWith('\n') ? formatted : formatted.trimEnd();
  return { text: result, caret: Math.min(Math.max(0, cursorOffset), result.length) };
}
