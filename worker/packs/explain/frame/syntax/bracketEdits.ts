// Candidates for a text whose brackets do not pair up.
import { ANY_MEMBER, COMMON_GLOBALS, KEYWORDS, arityOf } from '../builtIns.ts';
import { type Edit, change, put, putAt, repair } from '../finding.ts';
import type { Token } from '../reader.ts';
import { type Bracket, CLOSERS, type Layout, OPENERS, endsValue, isCloser, isOpener } from './layout.ts';
import { type Candidate, type Site, candidate, indexes, insertion, removal, shown } from './site.ts';

/** How many tokens before the fault are tried. Further back, only the ends of lines and short brackets are. */
const NEAR = 60;
const FAR = 3000;
const AGAINST_INDENTATION = 4;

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
    cost: fits ? 0 : AGAINST_INDENTATION,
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
    const lateness = outdented.has(open) ? AGAINST_INDENTATION : 0;
    if (isTall && cost === 0 && !isFlat(layout, open)) outdented.add(open);
    const remoteness = index >= lastValue || isTall ? 0 : layout.tokens[index]?.text === ',' ? 0.5 : 1.1;
    const values = { open: open.token.text, close: closerOf(open), line: lineAt(open.token.start) };
    const isFar = lineAt(site.offset) !== values.line && (isTall || site.index === layout.tokens.length);
    const mend = repair(isTall ? 'add-after-line' : 'add', { text, line: lineAt(left.start) }, edit);
    yield candidate(
      1 + cost + lateness + remoteness,
      'unclosed',
      values,
      mend,
      isFar ? open.token.start : undefined,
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
      yield candidate(1.5 + cost + (indents || open !== '{' ? 0 : 1), 'unopened', values, mend);
      // As in `{ a }` and `f( a )`.
      if (!layout.startsLine(index) && layout.gap(index).endsWith(' ') && left) {
        const padded = putAt((layout.tokens[index]?.start ?? left.end) - 1, open);
        yield candidate(1.5, 'unopened', values, { ...mend, edits: [padded] });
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
          1 + strangers * 1.5,
          'unopened',
          { open, close, line: site.lineAt(token.start) },
          repair('add', { text: open }, putAt(token.start + cut, open)),
        );
    }
  }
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
    const cost = isTwice || isAstray ? 0.8 : isCloser(token) ? (index === site.index ? 2.2 : 3) : 3.5;
    yield candidate(
      cost,
      isCloser(token) ? 'closes-nothing' : 'extra',
      values,
      repair('remove', values, removal(site, index)),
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
    yield candidate(1, 'mismatched', values, change(spare, lacking, token));
    yield candidate(2, 'mismatched', values, change(open.token.text, OPENERS[spare] as string, open.token));
  }
}

/** Brackets that are all there, but in the wrong order; or a pair that is missing as a whole. */
export function* pairEdits(site: Site): Generator<Candidate> {
  const { layout, lineAt } = site;
  const { tokens } = layout;
  for (const index of indexes(site, site.index - 2, site.index + 1)) {
    const [left, right] = [tokens[index - 1], tokens[index]];
    if (!left || !right || left.kind !== 'sign' || !isCloser(right)) continue;
    const values = { first: shown(right), second: shown(left), line: lineAt(left.start) };
    yield candidate(
      2,
      'swapped',
      values,
      repair('swap', values, put(left, right.text), put(right, left.text)),
    );
  }
  for (const index of indexes(site, site.index - NEAR, site.index)) {
    const [word, first] = [tokens[index - 1], tokens[index]];
    if (!word || !first) continue;
    const end = tokens.findIndex(
      ({ text }, at) =>
        at > index &&
        text === (word.text === '=>' ? '}' : '{') &&
        layout.open[at]?.index === (word.text === '=>' ? index : layout.open[index]?.index),
    );
    const last = tokens[word.text === '=>' ? end : end - 1];
    if (end < 0 || !last) continue;
    const wrap = repair('wrap', {}, putAt(first.start, '('), putAt(last.end, ')'));
    if (word.text === '=>' && first.text === '{') yield candidate(1.5, 'arrow-object', {}, wrap);
    if (word.kind === 'keyword' && /^(if|while|for|switch|catch)$/.test(word.text))
      yield candidate(1.5, 'needs-parentheses', { word: word.text }, wrap);
  }
}

/** `alert 'hi'`. */
export function* callEdits(site: Site): Generator<Candidate> {
  const { layout, index } = site;
  const [callee, first] = layout.tokens.slice(index - 1, index + 1);
  const end = layout.tokens.findIndex(
    ({ text }, at) =>
      at > index && layout.open[at] === layout.open[index] && (text === ';' || layout.startsLine(at)),
  );
  const last = layout.tokens.at(end < 0 ? -1 : end - 1);
  if (callee?.kind !== 'name' || !first || !last || layout.startsLine(index)) return;
  const wrap = repair('wrap', {}, put({ start: callee.end, end: first.start }, '('), putAt(last.end, ')'));
  yield candidate(arityOf(callee.text) ? 1 : 3, 'call-parentheses', { name: callee.text }, wrap);
}

export function* bracketEdits(site: Site): Generator<Candidate> {
  const counts = Object.entries(site.layout.surplus);
  const [lacking] = counts.find(([, count]) => count > 0) ?? [];
  const [spare] = counts.find(([, count]) => count < 0) ?? [];
  if (lacking && spare) return yield* mismatches(site, lacking, spare);
  if (lacking) yield* [...closings(site), ...removals(site, OPENERS[lacking] as string)];
  if (spare) yield* [...removals(site, spare), ...openings(site, spare), ...openingsInWords(site, spare)];
}
