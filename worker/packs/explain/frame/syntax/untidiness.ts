// How oddly a text is spaced and indented. A slip leaves traces, and the right repair accounts for them.
import type { Parse, Token } from '../reader.ts';
import { type Bracket, Layout, endsValue, isCloser, isOpener, isWord } from './layout.ts';

const MISPLACED_LINE = 3;
const OPERATOR = /^([-+*/%<>=]|[<>=!+-]=+|&&|\|\||\?\?|=>)$/;

function indentation(layout: Layout): number {
  const firstIndents = new Map<Bracket | undefined, number>();
  let cost = 0;
  layout.tokens.forEach((token, index) => {
    if (!layout.startsLine(index) || /^(case|default)$/.test(token.text)) return;
    const [open, indent] = [layout.open[index], layout.indent(index).length];
    if (isCloser(token)) return void (cost += indent === open?.indent.length ? 0 : MISPLACED_LINE);
    const first = firstIndents.get(open) ?? indent;
    // A block that is not indented at all says nothing of where it ends.
    if (!firstIndents.has(open) && open && indent <= open.indent.length) cost += 1;
    firstIndents.set(open, first);
    const before = layout.tokens[index - 1]?.text ?? '';
    const startsStatement = /^[;}]$/.test(before) || (before === ')' && isWord(token));
    if (indent < first) cost += MISPLACED_LINE;
    else if (indent > first && startsStatement && token.text !== '.')
      cost += before === ')' ? 0.5 : MISPLACED_LINE;
    else if (indent === first && before === ';' && open && open.token.text !== '{') cost += 1;
  });
  return cost;
}

function spacingAt(layout: Layout, index: number): number {
  const [before, token] = [layout.tokens[index - 1] as Token, layout.tokens[index] as Token];
  const gap = layout.gap(index);
  const opensCall = token.kind === 'sign' && /^[([]$/.test(token.text) && endsValue(before);
  if (layout.startsLine(index))
    return (/^ +\n/.test(gap) ? 0.3 : 0) + (opensCall && before.text !== '}' ? 2 : 0);
  if (token.kind !== 'sign')
    return gap.length > 1 && !gap.includes('/')
      ? 1
      : (before.text === ',' && !gap) || (before.text === '.' && gap)
        ? 0.7
        : 0;
  if (isCloser(token)) {
    const open = layout.open[index];
    if (before.text === ',') return 2;
    if (!open || open.index === index - 1) return gap ? 1 : 0;
    // A bracket that ends its line is closed at the start of one.
    if (layout.startsLine(open.index + 1)) return isCloser(before) ? 0.5 : 1.5;
    return layout.isPadded(open) === (gap !== '') ? 0 : 1.5;
  }
  if (/^[,;.]$/.test(token.text) || opensCall) return gap ? 1.5 : 0;
  if (OPERATOR.test(token.text) && !layout.startsLine(index + 1)) {
    const isSpacedAfter = layout.gap(index + 1) !== '';
    if (!endsValue(before))
      return isSpacedAfter && token.text !== '*' && isOpener(before) ? 2 : isSpacedAfter ? 1 : 0;
    if (isSpacedAfter !== (gap !== '')) return 1.5;
  }
  return gap.length > 1 && !gap.includes('/') ? 1 : 0;
}

/** Code repeats itself, so a repair that makes no new run of tokens is the likelier. */
function novelty(tokens: Token[]): number {
  const runs = new Set<string>();
  for (let at = 2; at < tokens.length; at++)
    runs.add(`${tokens[at - 2]?.text} ${tokens[at - 1]?.text} ${tokens[at]?.text}`);
  return runs.size * 0.15;
}

export function untidiness({ text, tokens, omittedSemicolons }: Parse): number {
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
