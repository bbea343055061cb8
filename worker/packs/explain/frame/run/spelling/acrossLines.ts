import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { found } from '../../hints.ts';
import { tokensOf } from '../../tokenParser.ts';
import { change } from '../../repairs.ts';
import { runTogether } from '../runTogether.ts';
import type { Unknown } from '../unknown.ts';

const MEMBER_OF_CHAIN = /^(then|finally|map|filter|reduce|forEach|sort|join|split|slice|reverse)$/;

/** What belongs with the line above: a method that has lost its dot; or what does not, and was joined to it. */
export function acrossLines({ tree, name, node }: Unknown): Diagnostic | undefined {
  const { omittedSemicolons } = tree.parse;
  const before = tokensOf(tree).findLast(({ end }) => end <= node.start);
  if (before && omittedSemicolons.includes(before.end) && tree.isCallee(node) && MEMBER_OF_CHAIN.test(name))
    return found('needs-dot', { from: name, to: `.${name}` }, change(name, `.${name}`, node));
  const joined = tree
    .ancestorsOf(node)
    .map((outer) => runTogether(tree, outer))
    .find(Boolean);
  return joined?.key === 'joined-lines' ? joined : undefined;
}
