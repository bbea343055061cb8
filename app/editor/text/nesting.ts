// Which brackets, string or comment a place is inside. It reads unfinished code, so it uses tokens and no parser.
import { tokensOf } from './tokens.ts';
import type { Syntax } from '../types.ts';
import { indentationAt, lineStart } from './lines.ts';

const MAX_LOOKBACK = 30_000;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '${': '}' };

export interface Bracket {
  closer: string;
  /** Of the line that opened it. */
  indentation: string;
  /** Whether code follows it on that line, or the line has ended. */
  isFollowed: boolean;
  /** The quote that it interrupts, for `${`. */
  quote?: string;
}

export interface Nesting {
  /** The innermost one that is still open. */
  bracket?: Bracket;
  within: 'code' | 'template' | 'comment';
  /** Of the line; or, where that begins inside a template or a comment, of the line on which that began. */
  indentation: string;
}

export function nestingAt(text: string, offset: number, syntax: Syntax): Nesting {
  const brackets: Bracket[] = [];
  let at = lineStart(text, Math.max(0, offset - MAX_LOOKBACK));
  let indentation = indentationAt(text, at);
  let quote: string | undefined;
  let isInComment = false;

  function follow(): void {
    const bracket = brackets.at(-1);
    if (bracket) bracket.isFollowed = true;
  }
  function startLine(start: number): void {
    follow();
    indentation = indentationAt(text, start);
  }

  while (at < offset) {
    for (const token of tokensOf(text.slice(at, offset), syntax)) {
      const { type, text: piece } = token;
      const lineBreak = piece.indexOf('\n');
      if (quote && quote !== '`' && lineBreak >= 0) {
        // A forgotten quote ends with its line; the tokens after it are wrong, and are read again.
        quote = undefined;
        startLine((at += lineBreak + 1));
        break;
      }
      at += piece.length;
      isInComment = type === 'comment' && /^(\/\*|<!--)/.test(piece) && !/(\*\/|-->)$/.test(piece);
      if (type !== 'comment' && piece.trim()) follow();
      if (type === 'string') {
        if (quote ? piece === quote : /^['"`]$/.test(piece)) quote = quote ? undefined : piece;
      } else if (type === 'sign' && piece in CLOSERS) {
        brackets.push({ closer: CLOSERS[piece] as string, indentation, isFollowed: false, quote });
        quote = undefined;
      } else if (type === 'sign' && piece === brackets.at(-1)?.closer) quote = brackets.pop()?.quote;
      else if (type === 'comment' ? piece.endsWith('\n') && !isInComment : lineBreak >= 0) startLine(at);
    }
  }
  const outsideTemplate = isInComment ? 'comment' : 'code';
  return {
    bracket: brackets.at(-1),
    within: quote === '`' ? 'template' : outsideTemplate,
    indentation,
  };
}
