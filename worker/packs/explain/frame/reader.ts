// Parses the reader's own text, types and all, and the candidates for its repair.
import { tsPlugin } from '@sveltejs/acorn-typescript';
import { type Options, Parser, type Program, type Token as AcornToken } from 'acorn';
import type { Range } from '../../../frame/compile/rewrite.ts';

export interface Token extends Range {
  text: string;
  kind: 'name' | 'keyword' | 'literal' | 'template' | 'sign';
}

export interface Fault {
  message: string;
  offset: number;
  /** The top-level statements before it. */
  before: Range[];
}

export interface Parse {
  text: string;
  ast: Program;
  tokens: Token[];
  omittedSemicolons: number[];
}

export interface Dialect {
  isTyped: boolean;
  strict: boolean;
  hasJsx?: boolean;
}

/** What making an error takes, in tokens. */
const THROW_COST = 20;

export const isFault = (result: Parse | Fault): result is Fault => 'offset' in result;

/** A part of a module may export what another part declares. */
const PartParser = Parser.extend(
  (Base) =>
    class extends (Base as unknown as new () => object) {
      checkLocalExport(): void {}
    } as never,
);
const PARSERS = {
  plain: PartParser,
  typed: PartParser.extend(tsPlugin()),
  jsx: PartParser.extend(tsPlugin({ jsx: true })),
};

function tokenOf({ type, start, end }: AcornToken, source: string): Token {
  const text = source.slice(start, end);
  const kind = /^(num|string|regexp)$/.test(type.label)
    ? 'literal'
    : /template/i.test(type.label)
      ? 'template'
      : type.keyword
        ? 'keyword'
        : /^[#\p{ID_Start}$_](?!\{)/u.test(text)
          ? 'name'
          : 'sign';
  return { start, end, text, kind };
}

export class Reader {
  readonly dialect: Dialect;
  /** The tokens parsed so far, which is what a search's budget counts. */
  spent = 0;
  #isModule = false;

  constructor(dialect: Dialect) {
    this.dialect = dialect;
  }

  get #options(): Options {
    const { strict, isTyped } = this.dialect;
    return {
      ecmaVersion: 'latest',
      sourceType: this.#isModule ? 'module' : 'script',
      strict,
      ranges: true,
      locations: isTyped,
      allowHashBang: true,
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
    };
  }

  parse(text: string): Parse | Fault {
    const { isTyped, hasJsx } = this.dialect;
    const tokens: AcornToken[] = [];
    const omittedSemicolons: number[] = [];
    const program = {
      type: 'Program',
      start: 0,
      end: 0,
      range: [0, 0],
      loc: {},
      body: [],
    } as unknown as Program;
    const options = {
      ...this.#options,
      program,
      onToken: tokens,
      onInsertedSemicolon: (offset: number) => omittedSemicolons.push(offset),
    };
    // TypeScript's grammar backtracks.
    const pace = isTyped ? 3 : 1;
    try {
      const ast = PARSERS[hasJsx ? 'jsx' : isTyped ? 'typed' : 'plain'].parse(text, options);
      this.spent += tokens.length * pace;
      return { text, ast, omittedSemicolons, tokens: inOrder(tokens, text) };
    } catch (error) {
      const {
        message,
        pos = 0,
        raisedAt = pos,
      } = error as { message: string; pos?: number; raisedAt?: number };
      this.spent += (tokens.length + THROW_COST) * pace;
      if (this.#isModule || !/sourceType: module|outside a module/.test(message))
        return {
          message: message.replace(/ \(\d+:\d+\)$/, ''),
          offset: message.startsWith('Missing catch') ? raisedAt - 1 : pos,
          before: program.body,
        };
      this.#isModule = true;
      return this.parse(text);
    }
  }

  /** The tokens, as far as there are any. `brokenAt` is where the text stops making tokens. */
  tokenize(text: string): { tokens: Token[]; brokenAt?: number } {
    const tokens: AcornToken[] = [];
    try {
      for (const token of Parser.tokenizer(text, { ecmaVersion: 'latest', allowHashBang: true }))
        tokens.push(token);
      return { tokens: inOrder(tokens, text) };
    } catch (error) {
      return { tokens: inOrder(tokens, text), brokenAt: (error as { pos?: number }).pos ?? 0 };
    }
  }
}

/** A parser that backtracks reports some tokens twice. */
function inOrder(tokens: AcornToken[], text: string): Token[] {
  const kept: Token[] = [];
  for (const token of tokens) {
    while (token.start < (kept.at(-1)?.end ?? 0)) kept.pop();
    if (token.end > token.start) kept.push(tokenOf(token, text));
  }
  return kept;
}
