// How oddly a text is spaced and indented. A slip leaves traces, and the right repair accounts for them.
import type { Token, TokenParse } from '../../tokenParser.ts';
import { type Bracket, Layout, endsValue, isCloser, isOpener, isWord } from '../layout.ts';

const LINE_COST = { misplaced: 3, flatBlock: 1, hangingBody: 0.5, statementInList: 1 };
const SPACE_COST = {
  trailing: 0.3,
  bracketStartsLine: 2,
  double: 1,
  aroundWord: 0.7,
  trailingComma: 2,
  inEmptyBrackets: 1,
  closersTogether: 0.5,
  closerNotOnItsLine: 1.5,
  lopsided: 1.5,
  beforePunctuation: 1.5,
  afterUnary: 1,
  operatorAfterOpener: 2,
};
const NEW_RUN_COST = 0.15;
const OPERATOR = /^([-+*/%<>=]|[<>=!+-]=+|&&|\|\||\?\?|=>)$/;

function indentation(layout: Layout): number {
  const firstIndents = new Map<Bracket | undefined, number>();
  let cost = 0;
  layout.tokens.forEach((token, index) => {
    if (!layout.startsLine(index) || /^(case|default)$/.test(token.text)) return;
    const [open, indent] = [layout.open[index], layout.indent(index).length];
    if (isCloser(token)) {
      if (indent !== open?.indent.length) cost += LINE_COST.misplaced;
      return;
    }
    const first = firstIndents.get(open) ?? indent;
    // A block that is not indented at all says nothing of where it ends.
    if (!firstIndents.has(open) && open && indent <= open.indent.length) cost += LINE_COST.flatBlock;
    firstIndents.set(open, first);
    const before = layout.tokens[index - 1]?.text ?? '';
    const startsStatement = /^[;}]$/.test(before) || (before === ')' && isWord(token));
    if (indent < first) cost += LINE_COST.misplaced;
    else if (indent > first && startsStatement && token.text !== '.')
      cost += before === ')' ? LINE_COST.hangingBody : LINE_COST.misplaced;
    else if (indent === first && before === ';' && open && open.token.text !== '{')
      cost += LINE_COST.statementInList;
  });
  return cost;
}

function spacingOfCloser(layout: Layout, index: number, before: Token): number {
  const [open, gap] = [layout.open[index], layout.gap(index)];
  if (before.text === ',') return SPACE_COST.trailingComma;
  if (!open || open.index === index - 1) return gap ? SPACE_COST.inEmptyBrackets : 0;
  // A bracket that ends its line is closed at the start of one.
  if (layout.startsLine(open.index + 1))
    return isCloser(before) ? SPACE_COST.closersTogether : SPACE_COST.closerNotOnItsLine;
  return layout.isPadded(open) === (gap !== '') ? 0 : SPACE_COST.lopsided;
}

function spacingAt(layout: Layout, index: number): number {
  const [before, token] = [layout.tokens[index - 1] as Token, layout.tokens[index] as Token];
  const gap = layout.gap(index);
  const doubling = gap.length > 1 && !gap.includes('/') ? SPACE_COST.double : 0;
  const opensCall = token.kind === 'sign' && /^[([]$/.test(token.text) && endsValue(before);
  if (layout.startsLine(index))
    return (
      (/^ +\n/.test(gap) ? SPACE_COST.trailing : 0) +
      (opensCall && before.text !== '}' ? SPACE_COST.bracketStartsLine : 0)
    );
  if (token.kind !== 'sign') {
    const isOdd = before.text === ',' ? gap === '' : before.text === '.' && gap !== '';
    return doubling || (isOdd ? SPACE_COST.aroundWord : 0);
  }
  if (isCloser(token)) return spacingOfCloser(layout, index, before);
  if (/^[,;.]$/.test(token.text) || opensCall) return gap ? SPACE_COST.beforePunctuation : 0;
  if (!OPERATOR.test(token.text) || layout.startsLine(index + 1)) return doubling;
  const isSpacedAfter = layout.gap(index + 1) !== '';
  if (endsValue(before)) return isSpacedAfter === (gap !== '') ? doubling : SPACE_COST.lopsided;
  if (!isSpacedAfter) return 0;
  return token.text !== '*' && isOpener(before) ? SPACE_COST.operatorAfterOpener : SPACE_COST.afterUnary;
}

/** Code repeats itself, so a repair that makes no new run of tokens is the likelier. */
function novelty(tokens: Token[]): number {
  const runs = new Set<string>();
  for (let at = 2; at < tokens.length; at++)
    runs.add(`${tokens[at - 2]?.text} ${tokens[at - 1]?.text} ${tokens[at]?.text}`);
  return runs.size * NEW_RUN_COST;
}

export function untidiness({ text, tokens, omittedSemicolons }: TokenParse): number {
  const layout = new Layout(text, tokens);
  const semicolons = tokens.filter(
    (token, index) => token.text === ';' && layout.startsLine(index + 1),
  ).length;
  let cost =
    indentation(layout) +
    novelty(tokens) +
    (semicolons > omittedSemicolons.length ? omittedSemicolons.length : 0);
  for (let index = 1; index < tokens.length; index++) cost += spacingAt(layout, index);
  return cost;
}
