// The tokens of a text, with its brackets paired and its lines' indentation.
import type { Token } from '../tokenParser.ts';

export const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '${': '}' };
export const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

export const isOpener = ({ kind, text }: Token): boolean => kind === 'sign' && text in CLOSERS;
export const isCloser = ({ kind, text }: Token): boolean => kind === 'sign' && text in OPENERS;
export const isWord = ({ kind }: Token): boolean => kind === 'name' || kind === 'keyword';

/** Whether an expression could end with it. */
export const endsValue = (token: Token): boolean =>
  isCloser(token) ||
  token.kind === 'literal' ||
  /^(this|true|false|null|`|\+\+|--)$/.test(token.text) ||
  (token.kind === 'name' && !/^(let|of|await|yield|async)$/.test(token.text));

export interface Bracket {
  index: number;
  token: Token;
  outer: Bracket | undefined;
  /** The indentation of the line on which its statement begins. */
  indent: string;
}

export class Layout {
  readonly text: string;
  readonly tokens: Token[];
  /** The innermost bracket that is open before each token, and at the end. */
  readonly open: (Bracket | undefined)[] = [];
  /** By closer: how many more were opened than closed. */
  readonly surplus: Record<string, number> = { ')': 0, ']': 0, '}': 0 };
  readonly #indents: string[] = [];
  readonly #gaps: string[] = [];

  constructor(text: string, tokens: Token[]) {
    this.text = text;
    this.tokens = tokens;
    let open: Bracket | undefined;
    let [lineIndent, statementIndent] = ['', ''];
    tokens.forEach((token, index) => {
      const gap = text.slice(tokens[index - 1]?.end ?? 0, token.start);
      this.#gaps.push(gap);
      if (this.startsLine(index))
        lineIndent = statementIndent = /^[ \t]*/.exec(gap.slice(gap.lastIndexOf('\n') + 1))?.[0] ?? '';
      this.#indents.push(lineIndent);
      this.open.push(open);
      if (isOpener(token)) {
        open = { index, token, outer: open, indent: statementIndent };
        (this.surplus[CLOSERS[token.text] as string] as number)++;
      } else if (isCloser(token)) {
        // After parameters on several lines, a body is indented from the first of them.
        if (token.text === ')' && open && open.indent.length < statementIndent.length)
          statementIndent = open.indent;
        open = open?.outer;
        (this.surplus[token.text] as number)--;
      }
    });
    this.open.push(open);
    this.#gaps.push(text.slice(tokens.at(-1)?.end ?? 0));
  }

  /** The white space and comments before a token, or at the end. */
  gap(index: number): string {
    return this.#gaps[index] ?? '';
  }

  startsLine(index: number): boolean {
    return index === 0 || index >= this.tokens.length || this.gap(index).includes('\n');
  }

  /** Of the token's line. */
  indent(index: number): string {
    return this.#indents[index] ?? '';
  }

  /** Whether a space follows it on its line, as in `{ a }`. */
  isPadded(bracket: Bracket | undefined): boolean {
    return bracket !== undefined && this.gap(bracket.index + 1) !== '' && !this.startsLine(bracket.index + 1);
  }

  get isBalanced(): boolean {
    return Object.values(this.surplus).every((count) => count === 0);
  }

  /** The token at an offset, or the first after it. */
  indexAt(offset: number): number {
    const index = this.tokens.findIndex(({ end }) => end > offset);
    return index < 0 ? this.tokens.length : index;
  }
}
