// Candidates for a text whose brackets do not pair up.
import { type Edit, pointingAt, put, putAt } from '../../../../../analysis/diagnostic.ts';
import { ANY_MEMBER, COMMON_GLOBALS, KEYWORDS } from '../../builtIns.ts';
import { withMessages } from '../../hints.ts';
import type { Token } from '../../tokenParser.ts';
import { change, repair } from '../../repairs.ts';
import { type Bracket, CLOSERS, type Layout, OPENERS, endsValue, isCloser, isOpener } from '../layout.ts';
import { type Candidate, type Site, candidate, indexes, insertion, removal } from './site.ts';

const found = withMessages({
  unopened: 'A `{close}` has nothing to close. Its `{open}` seems to be missing on line {line}.',
  'closes-nothing': 'There is one `{text}` too many, on line {line}.',
  mismatched: 'The `{open}` on line {line} must be closed by `{close}`, but it is closed by `{found}`.',
});

/** How many tokens before the fault are tried. Further back, only the ends of lines and short brackets are. */
export const NEAR = 60;
const FAR = 3000;

const CLOSING_COST = { base: 1, againstIndentation: 4, beforeComma: 0.5, inMidStatement: 1.1 };
const OPENING_COST = { base: 1.5, unindentedBrace: 1, inWord: 1, perUnknownWord: 1.5 };
const REMOVAL_COST = { doubledOrAstray: 0.8, closerAtFault: 2.2, closer: 3, opener: 3.5 };
const MISMATCH_COST = { ofCloser: 1, ofOpener: 2 };

const closerOf = ({ token }: Bracket): string => CLOSERS[token.text] as string;

const isFlat = (layout: Layout, { index, indent }: Bracket): boolean =>
  layout.indent(index + 1).length <= indent.length;

/** The open brackets whose closing here would make the counts agree. */
function bracketsToClose({ layout }: Site, index: number): Bracket[] {
  const left = { ...layout.surplus };
  const brackets: Bracket[] = [];
  for (let open = layout.open[index]; open && (left[closerOf(open)] as number)-- > 0; open = open.outer)
    brackets.push(open);
  const total = Object.values(layout.surplus).reduce((sum, count) => sum + Math.abs(count), 0);
  return brackets.length === total ? brackets : [];
}

/** Closes brackets that end their lines, each at its own indentation. */
function closingOnNewLines(
  { layout }: Site,
  index: number,
  brackets: Bracket[],
): { edit: Edit; cost: number } {
  const [left, right] = [layout.tokens[index - 1] as Token, layout.tokens[index]];
  const { indent } = brackets.at(-1) as Bracket;
  const depth = right ? layout.indent(index).length - indent.length : 0;
  const gap = layout.gap(index);
  const lineBreak = layout.text.includes('\r\n') ? '\r\n' : '\n';
  const text = brackets
    .map((open) => (layout.startsLine(open.index + 1) ? lineBreak + open.indent : '') + closerOf(open))
    .join('');
  if (right && /^([,;)\].(]|else|catch|finally|=)$/.test(right.text) && (depth === 0 || depth === 1))
    return {
      edit: put(
        { start: right.start - depth, end: right.start },
        text.trimStart() + (/^[\w=]/.test(right.text) ? ' ' : ''),
      ),
      cost: 0,
    };
  const lineEnd = left.end + gap.search(/\r?\n|$/);
  const blank = /^\r?\n[ \t]+(?=\r?\n|$)/.exec(layout.text.slice(lineEnd, lineEnd + 80))?.[0] ?? '';
  const fits = isFlat(layout, brackets[0] as Bracket) || (right && isCloser(right) ? depth < 0 : depth <= 0);
  return {
    edit: put({ start: lineEnd, end: lineEnd + blank.length }, text),
    cost: fits ? 0 : CLOSING_COST.againstIndentation,
  };
}

function* closings(site: Site): Generator<Candidate> {
  const { layout, lineAt } = site;
  /** Brackets whose indented lines have come to an end. */
  const outdented = new Set<Bracket>();
  let lastValue = site.index;
  while (lastValue > 0 && isCloser(layout.tokens[lastValue - 1] as Token)) lastValue--;
  for (const index of indexes(site, site.index - FAR, site.index + 1)) {
    const brackets = bracketsToClose(site, index);
    const [open] = brackets;
    if (!open) continue;
    const left = layout.tokens[index - 1] as Token;
    const isTall = layout.startsLine(open.index + 1) && open.index + 1 < layout.tokens.length;
    const isInReach = index > site.index - NEAR || index - open.index < NEAR;
    const canEnd =
      endsValue(left) ||
      left === open.token ||
      /^([,;]|break|continue|return)$/.test(left.text) ||
      layout.tokens[index - 2]?.text === '.';
    const isWhole =
      isTall &&
      left === open.token &&
      layout.tokens[index]?.text === closerOf(open) &&
      layout.indent(index) === open.indent;
    if (!canEnd || isWhole || (isTall ? !layout.startsLine(index) && index < lastValue : !isInReach))
      continue;
    const text = brackets.map(closerOf).join('');
    const { edit, cost } =
      isTall && layout.startsLine(index)
        ? closingOnNewLines(site, index, brackets)
        : insertion(site, index, text);
    const lateness = outdented.has(open) ? CLOSING_COST.againstIndentation : 0;
    if (isTall && cost === 0 && !isFlat(layout, open)) outdented.add(open);
    const earliness =
      layout.tokens[index]?.text === ',' ? CLOSING_COST.beforeComma : CLOSING_COST.inMidStatement;
    const remoteness = index >= lastValue || isTall ? 0 : earliness;
    const values = { open: open.token.text, close: closerOf(open), line: lineAt(open.token.start) };
    const isFar = lineAt(site.offset) !== values.line && (isTall || site.index === layout.tokens.length);
    const mend = repair(isTall ? 'add-after-line' : 'add', { text, line: lineAt(left.start) }, edit);
    yield candidate(
      CLOSING_COST.base + cost + lateness + remoteness,
      pointingAt(isFar ? open.token.start : undefined, found('unclosed', values, mend)),
    );
  }
}

function* openings(site: Site, closer: string): Generator<Candidate> {
  const { layout, lineAt } = site;
  const open = OPENERS[closer] as string;
  for (const index of indexes(site, site.index - FAR, site.index)) {
    const left = layout.tokens[index - 1];
    const indents =
      layout.startsLine(index) &&
      layout.indent(index).length > layout.indent(index - 1).length &&
      left &&
      !isOpener(left);
    if (!indents && index < site.index - NEAR) continue;
    for (const leads of layout.startsLine(index) && !indents ? [false, true] : [false]) {
      const { edit, cost } = insertion(site, index, open, leads);
      const values = { open, close: closer, line: lineAt(edit.start) };
      const mend = repair('add', { text: open }, edit);
      yield candidate(
        OPENING_COST.base + cost + (indents || open !== '{' ? 0 : OPENING_COST.unindentedBrace),
        found('unopened', values, mend),
      );
      // As in `{ a }` and `f( a )`.
      if (!layout.startsLine(index) && layout.gap(index).endsWith(' ') && left) {
        const padded = putAt((layout.tokens[index]?.start ?? left.end) - 1, open);
        yield candidate(OPENING_COST.base, found('unopened', values, { ...mend, edits: [padded] }));
      }
    }
  }
}

/** Without its bracket, `log(total)` is one word. */
function* openingsInWords(site: Site, close: string): Generator<Candidate> {
  const { tokens } = site.layout;
  const open = OPENERS[close] as string;
  const words = new Set(tokens.map(({ text }) => text));
  const isKnown = (word: string): boolean =>
    words.has(word) ||
    ANY_MEMBER.has(word) ||
    COMMON_GLOBALS.has(word) ||
    KEYWORDS.includes(word) ||
    site.isKnown(word);
  for (const index of indexes(site, site.index - NEAR, site.index)) {
    const token = tokens[index];
    if (
      token?.kind !== 'name' ||
      token.text.length > NEAR ||
      ANY_MEMBER.has(token.text) ||
      tokens.some((other) => other !== token && other.text === token.text)
    )
      continue;
    for (let cut = 1; cut < token.text.length; cut++) {
      const [left, right] = [token.text.slice(0, cut), token.text.slice(cut)];
      const strangers = Number(!isKnown(left)) + Number(!isKnown(right) && !/^\d+$/.test(right));
      if (strangers < 2)
        yield candidate(
          OPENING_COST.inWord + strangers * OPENING_COST.perUnknownWord,
          found(
            'unopened',
            { open, close, line: site.lineAt(token.start) },
            repair('add', { text: open }, putAt(token.start + cut, open)),
          ),
        );
    }
  }
}

function removalCost(bracket: Token, isAtFault: boolean): number {
  if (!isCloser(bracket)) return REMOVAL_COST.opener;
  return isAtFault ? REMOVAL_COST.closerAtFault : REMOVAL_COST.closer;
}

function* removals(site: Site, text: string): Generator<Candidate> {
  const { layout, lineAt } = site;
  for (const index of indexes(site, site.index - FAR, site.index + 2)) {
    const token = layout.tokens[index];
    if (token?.text !== text || token.kind !== 'sign') continue;
    const isTwice = layout.tokens[index - 1]?.text === text;
    const isAstray =
      isCloser(token) && layout.startsLine(index) && layout.indent(index) !== layout.open[index]?.indent;
    if (index < site.index - NEAR && !isTwice && !isAstray) continue;
    const values = { text, line: lineAt(token.start) };
    const cost =
      isTwice || isAstray ? REMOVAL_COST.doubledOrAstray : removalCost(token, index === site.index);
    yield candidate(
      cost,
      found(
        isCloser(token) ? 'closes-nothing' : 'extra',
        values,
        repair('remove', values, removal(site, index)),
      ),
    );
  }
}

/** One kind of bracket in the place of another. */
function* mismatches(site: Site, lacking: string, spare: string): Generator<Candidate> {
  const { layout, lineAt } = site;
  for (const index of indexes(site, site.index - NEAR, site.index + NEAR)) {
    const [token, open] = [layout.tokens[index], layout.open[index]];
    if (token?.text !== spare || !open || closerOf(open) !== lacking) continue;
    const values = { open: open.token.text, line: lineAt(open.token.start), close: lacking, found: spare };
    yield candidate(MISMATCH_COST.ofCloser, found('mismatched', values, change(spare, lacking, token)));
    yield candidate(
      MISMATCH_COST.ofOpener,
      found('mismatched', values, change(open.token.text, OPENERS[spare] as string, open.token)),
    );
  }
}

export function* bracketEdits(site: Site): Generator<Candidate> {
  const counts = Object.entries(site.layout.surplus);
  const [lacking] = counts.find(([, count]) => count > 0) ?? [];
  const [spare] = counts.find(([, count]) => count < 0) ?? [];
  if (lacking && spare) return yield* mismatches(site, lacking, spare);
  if (lacking) yield* [...closings(site), ...removals(site, OPENERS[lacking] as string)];
  if (spare) yield* [...removals(site, spare), ...openings(site, spare), ...openingsInWords(site, spare)];
}
