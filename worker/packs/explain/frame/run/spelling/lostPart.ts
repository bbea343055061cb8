import type { AnyNode } from 'acorn';
import type { Variable } from 'eslint-scope';
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { keyName } from '../../../../../analysis/nodes.ts';
import { within } from '../../../../../analysis/range.ts';
import { initialValueOf } from '../../../../../analysis/tree.ts';
import { ANY_MEMBER, COMMON_GLOBALS, keysOfGlobal } from '../../builtIns.ts';
import { found } from '../../hints.ts';
import { change, repair } from '../../repairs.ts';
import { type Unknown, expanded } from '../unknown.ts';

/** `consolelog` and `returnx`; and `round`, which is `Math.round`. */
export function lostPart({ tree, name, node, uses, visible }: Unknown): Diagnostic | undefined {
  const keysOfOwn = (owner: Variable): string[] => {
    const value = initialValueOf(owner);
    return value?.type === 'ObjectExpression'
      ? value.properties.flatMap((member) => keyName(member) ?? [])
      : [];
  };
  const isVisible = (word: string): boolean => visible.some((variable) => variable.name === word);
  for (let cut = name.length - 1; cut > 0; cut--) {
    const [left, right] = [name.slice(0, cut), name.slice(cut)];
    const isKey =
      keysOfGlobal(left)?.includes(right) ||
      ((isVisible(left) || left === 'this') &&
        right.length > 1 &&
        (tree.nodes.some((other) => keyName(other) === right) ||
          ANY_MEMBER.has(right) ||
          (left === 'this' && isVisible(right))));
    if (isKey)
      return found(
        'needs-dot',
        { from: name, to: `${left}.${right}` },
        change(name, `${left}.${right}`, ...uses),
      );
    const declares =
      /^(let|const|var)$/.test(left) &&
      tree.references.get(node)?.isWriteOnly() &&
      tree.nodes.some((other) => tree.isFree(other) && other.name === right);
    if (
      declares ||
      (/^(return|new|typeof|await|throw|yield)$/.test(left) &&
        (isVisible(right) || COMMON_GLOBALS.has(right) || /^(\d+|true|false|this)$/.test(right)))
    )
      return found(
        'needs-space',
        { from: name, to: `${left} ${right}` },
        change(name, `${left} ${right}`, node),
      );
  }
  const namespaces = ['console', 'Math', 'JSON', 'Object', 'document'].filter(
    (owner) => (tree.isCallee(node) || name === 'PI') && keysOfGlobal(owner)?.includes(name) && !(name in {}),
  );
  const owners = visible
    .filter(
      (variable) => keysOfOwn(variable).includes(name) && !within(variable.defs[0]?.node as AnyNode, node),
    )
    .map((variable) => variable.name);
  const [owner, another] = name === 'log' ? ['console'] : [...owners, ...namespaces];
  return owner && !another
    ? found(
        'needs-owner',
        { name, owner },
        repair('change', { from: name, to: `${owner}.${name}` }, expanded(tree, node, `${owner}.${name}`)),
      )
    : undefined;
}
