// The place of a syntax fault, and the means to make a candidate for its repair.
import { type Diagnostic, type Edit, type Repair, put, putAt } from '../../../../../analysis/diagnostic.ts';
import { quotable } from '../../../../../analysis/words.ts';
import type { Token } from '../../tokenParser.ts';
import { type Bracket, type Layout, endsValue, isCloser } from '../layout.ts';

export interface Site {
  layout: Layout;
  /** The offset of the fault, and the index of the token there. */
  offset: number;
  index: number;
  /** Where the text stops making tokens, if it does. */
  brokenAt: number | undefined;
  /** In the whole text, of which the layout may be a part. */
  lineAt(offset: number): number;
  /** Whether a name occurs beyond this part. */
  isKnown(name: string): boolean;
}

export interface Candidate extends Diagnostic {
  repair: Repair;
  /** How unlikely such a slip is, before its result is looked at. */
  cost: number;
  /** It stands for something that only the reader can write, and is never offered. */
  isPlaceholder?: boolean;
}

/** What it costs to put a token where its usual spacing was not left for it. */
const MISFIT = { perSpace: 0.6, atLineEdge: 0.3 };

export const candidate = (cost: number, diagnostic: Diagnostic): Candidate =>
  ({ ...diagnostic, cost }) as Candidate;

/** The whole numbers from one to another, within the tokens and the gap after the last. */
export function indexes({ layout }: Site, from: number, to: number): number[] {
  const start = Math.max(0, from);
  return Array.from(
    { length: Math.max(0, Math.min(to, layout.tokens.length) - start + 1) },
    (_, at) => start + at,
  );
}

export const shown = (token: Token | undefined): string => quotable(token?.text ?? '');

const signToken = (text: string): Token => ({
  start: 0,
  end: 0,
  text,
  kind: /^\w/.test(text) ? 'keyword' : 'sign',
});

/** The space that usually stands between two tokens. `open` is the bracket that a closer on the right would close. */
function usualSpace(
  layout: Layout,
  left: Token | undefined,
  right: Token | undefined,
  open: Bracket | undefined,
): string {
  if (!left || !right) return '';
  if (isCloser(right)) return layout.isPadded(open) && open?.token !== left ? ' ' : '';
  if (/^([,;.:]|\?\.|\+\+|--)$/.test(right.text) || /^([([.!]|\.\.\.|\$\{)$/.test(left.text)) return '';
  return /^[([]/.test(right.text) && right.kind === 'sign' && endsValue(left) ? '' : ' ';
}

/** Puts a token before the one at `index`, spaced as usual. It costs less where just that space was left for it. */
export function insertion(
  { layout }: Site,
  index: number,
  text: string,
  leads = false,
): { edit: Edit; cost: number } {
  const [left, right, token] = [layout.tokens[index - 1], layout.tokens[index], signToken(text)];
  const [open, gap] = [layout.open[index], layout.gap(index)];
  const before = usualSpace(layout, left, token, open);
  const after = usualSpace(
    layout,
    signToken(text.at(-1) as string),
    right,
    isCloser(token) ? open?.outer : open,
  );
  const start = left?.end ?? 0;
  if (right && layout.startsLine(index) && (leads || !left))
    return { edit: putAt(right.start, text + after), cost: MISFIT.atLineEdge };
  if (layout.startsLine(index) || gap.trim()) {
    const trailing = /^ *(?=\r?\n|$)/.exec(gap)?.[0] ?? '';
    return {
      edit: put({ start, end: start + trailing.length }, before + text),
      cost: trailing === before ? 0 : MISFIT.atLineEdge,
    };
  }
  return {
    edit: put({ start, end: start + gap.length }, before + text + after),
    cost: gap === before + after ? 0 : MISFIT.perSpace * Math.max(1, gap.length),
  };
}

/** What is left between two tokens once the one between them has gone, with these gaps around it. */
function spaceWithout(
  left: Token | undefined,
  right: Token | undefined,
  before: string,
  after: string,
): string {
  if (before && after) return ' ';
  if (before || after) return right && isCloser(right) ? after : before + after;
  return /\w$/.test(left?.text ?? '') && /^\w/.test(right?.text ?? '') ? ' ' : '';
}

/** Takes a token out, with its line if it is alone there. */
export function removal({ layout }: Site, index: number): Edit {
  const [left, token, right] = [
    layout.tokens[index - 1],
    layout.tokens[index] as Token,
    layout.tokens[index + 1],
  ];
  const [before, after] = [layout.gap(index), layout.gap(index + 1)];
  if (layout.startsLine(index)) {
    const isAlone = right ? /^[ \t]*\r?\n/.test(after) : /^[ \t]*(\r?\n|$)/.test(after);
    const lead = isAlone ? (/\r?\n[ \t]*$/.exec(before)?.[0].length ?? 0) : 0;
    return put({ start: token.start - lead, end: token.end + (/^ */.exec(after)?.[0].length ?? 0) }, '');
  }
  if ((before + after).trim() || layout.startsLine(index + 1))
    return put({ start: token.start - (before.trim() ? 0 : before.length), end: token.end }, '');
  const space = spaceWithout(left, right, before, after);
  return put({ start: left?.end ?? 0, end: right?.start ?? token.end }, space);
}
