// Parses the reader's own text, types and all, and the candidates for its repair.
import { type Token as AcornToken, Parser, type Program, type TokenType } from 'acorn';
import type { Dialect } from '../../../analysis/dialect.ts';
import { type Parse, isFault, needsModule, parseAs } from '../../../analysis/parse.ts';
import type { Range } from '../../../analysis/range.ts';
import type { Tree } from '../../../analysis/tree.ts';
import { grammarOf } from '../../../analysis/typedParser.ts';

export interface Token extends Range {
  text: string;
  kind: 'name' | 'keyword' | 'literal' | 'template' | 'sign';
}

export interface PlacedFault {
  message: string;
  offset: number;
  /** The top-level statements before it. */
  before: Range[];
}

export interface TokenParse extends Parse {
  tokens: Token[];
}

export interface Mode extends Dialect {
  strict: boolean;
}

/** In tokens: what making an error takes. */
const THROW_COST = 20;
/** TypeScript's grammar backtracks, and takes this many times as long. */
const TYPED_PACE = 3;

/** A part of a module may export what another part declares. */
const forParts = (Base: typeof Parser): typeof Parser =>
  class extends (Base as unknown as new () => object) {
    checkLocalExport(): void {}
  } as never;

const partParsers = new Map<typeof Parser, typeof Parser>();

function partParserFor(parser: typeof Parser): typeof Parser {
  if (!partParsers.has(parser)) partParsers.set(parser, parser.extend(forParts));
  return partParsers.get(parser) as typeof Parser;
}

function kindOf({ label, keyword }: TokenType, text: string): Token['kind'] {
  if (['num', 'string', 'regexp'].includes(label)) return 'literal';
  if (/template/i.test(label)) return 'template';
  if (keyword) return 'keyword';
  return /^[#\p{ID_Start}$_](?!\{)/u.test(text) ? 'name' : 'sign';
}

/** A parser that backtracks reports some tokens twice. */
function inOrder(tokens: AcornToken[], source: string): Token[] {
  const kept: Token[] = [];
  for (const { type, start, end } of tokens) {
    while (start < (kept.at(-1)?.end ?? 0)) kept.pop();
    const text = source.slice(start, end);
    if (text) kept.push({ start, end, text, kind: kindOf(type, text) });
  }
  return kept;
}

/** Those of a tree that a `TokenParser` has read. */
export const tokensOf = (tree: Tree): Token[] => (tree.parse as TokenParse).tokens;

export class TokenParser {
  readonly mode: Mode;
  /** The tokens parsed so far, which is what a search's budget counts. */
  spent = 0;
  #isModule = false;

  constructor(mode: Mode) {
    this.mode = mode;
  }

  get isTyped(): boolean {
    return this.mode.language === 'typescript';
  }

  parse(text: string): TokenParse | PlacedFault {
    const tokens: AcornToken[] = [];
    // The parser fills this in, so after a fault it has the statements that came before.
    const program = {
      type: 'Program',
      start: 0,
      end: 0,
      range: [0, 0],
      loc: {},
      body: [],
    } as unknown as Program;
    const { parser = Parser, ...grammar } = grammarOf(this.mode);
    const result = parseAs(text, {
      ...grammar,
      parser: partParserFor(parser),
      sourceType: this.#isModule ? 'module' : 'script',
      strict: this.mode.strict,
      program,
      onToken: tokens,
    });
    this.spent += (tokens.length + (isFault(result) ? THROW_COST : 0)) * (this.isTyped ? TYPED_PACE : 1);
    if (!isFault(result)) return { ...result, tokens: inOrder(tokens, text) };
    const { message, offset = 0, end } = result;
    if (this.#isModule || !needsModule(result))
      return {
        message,
        offset: message.startsWith('Missing catch') ? end - 1 : offset,
        before: program.body,
      };
    this.#isModule = true;
    return this.parse(text);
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
