// An `await` or a `yield` in a function that is not marked for it.
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { isFunction } from '../../../../../analysis/nodes.ts';
import { within } from '../../../../../analysis/range.ts';
import { markAsync, markGenerator } from '../../functionMarks.ts';
import { type Broken, treeWith } from '../broken.ts';

export function pausingWord(broken: Broken): Diagnostic | undefined {
  const { tokens } = broken.parser.tokenize(broken.text);
  const word = tokens.findLast(
    ({ start }) =>
      start < broken.fault.offset + 1 && /^(await|yield)$/.test(broken.text.slice(start, start + 5)),
  );
  if (!word || tokens.filter(({ start }) => word.start < start && start <= broken.fault.offset).length > 1)
    return undefined;
  function standInAt(start: number): string {
    if (/for\s*$/.test(broken.text.slice(Math.max(0, start - 10), start))) return '';
    const hasOperand = !/^\s*([*;)\]\n]|$)/.test(broken.text.slice(start + 5, start + 25));
    return hasOperand ? 'void' : '0';
  }
  const words = tokens.filter(({ text, start }) => text === word.text && start >= word.start);
  const tree = treeWith(broken, words, ({ start }) => standInAt(start));
  const owner = tree?.nodes.findLast((node) => isFunction(node) && within(node, word));
  if (!tree || !isFunction(owner)) return undefined;
  return word.text === 'await' ? markAsync(tree, owner) : markGenerator(tree, owner);
}
