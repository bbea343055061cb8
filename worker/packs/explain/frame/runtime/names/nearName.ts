// A name that is a misspelling of another, or lacks a part.
import type { AnyNode } from 'acorn';
import type { Variable } from 'eslint-scope';
import { within } from '../../../../../frame/compile/rewrite.ts';
import { ANY_MEMBER, COMMON_GLOBALS, KEYWORDS, keysOfGlobal } from '../../builtIns.ts';
import { type Finding, change, found, repair } from '../../finding.ts';
import { nearest } from '../../nearness.ts';
import { type Tree, keyName, nodeOf } from '../../tree.ts';
import { builtInFits } from './builtInFit.ts';
import { type Unknown, isRead, declarationOf, isCallee, expanded } from './unknown.ts';

export function nearName(unknown: Unknown, mustBeUnused: boolean): Finding | undefined {
  const { tree, name, node, uses, visible, outerNames, evidence } = unknown;
  const isTarget = tree.references.get(node)?.isWriteOnly();
  const isConstant = ({ defs }: Variable): boolean =>
    (defs[0]?.parent as { kind?: string } | undefined)?.kind === 'const';
  const own = new Map(
    visible
      .toReversed()
      .filter((variable) => !(isTarget && isConstant(variable)))
      .map((variable) => [variable.name, variable]),
  );
  const others = isTarget ? [] : [...COMMON_GLOBALS, ...(evidence?.globals ?? []), ...KEYWORDS];
  // Something declared and never used is waiting for just this use.
  const bias = (other: string): number =>
    own.has(other)
      ? isRead(own.get(other) as Variable)
        ? 0
        : -0.5
      : outerNames.has(other)
        ? 0
        : COMMON_GLOBALS.has(other) || KEYWORDS.includes(other)
          ? 0.4
          : 1.2;
  const near = nearest(
    name,
    [...own.keys(), ...outerNames, ...others.filter((other) => builtInFits(tree, node, other))],
    bias,
  );
  const variable = own.get(near ?? '');
  if (!near || (mustBeUnused && (!variable || isRead(variable)))) return undefined;
  if (!variable) return found('near-name', { name, near }, change(name, near, ...uses));
  const covered = uses.filter((use) => tree.visibleFrom(use).includes(variable));
  const declaration = declarationOf(variable);
  const line = tree.lineOf(declaration);
  if (isTarget && uses.length > 1 && declaration.start > node.start) return undefined;
  const isOutvoted =
    covered.length > variable.references.filter((use) => !use.init).length + 1 ||
    (!isRead(variable) && isBetterSpelt(tree, name, near));
  const isNamedByOthers =
    variable.defs[0]?.type === 'ImportBinding' ||
    tree
      .ancestorsOf(declaration)
      .slice(0, 3)
      .some(({ type }) => type.startsWith('Export'));
  // A letter is far more often dropped than added.
  if (!isOutvoted || isNamedByOthers || name.length < near.length)
    return found('near-declared', { name, near, line }, change(name, near, ...covered));
  const places = new Map(
    [declaration, ...variable.references.map(nodeOf)].map((place) => [
      place.start,
      { start: place.start, end: place.start + near.length },
    ]),
  );
  return found(
    'near-declared',
    { name, near, line },
    {
      ...change(near, name, ...places.values()),
      key: 'change-on-line',
      values: { from: near, to: name, line },
    },
  );
}

/** Of two spellings, the one that the text also has as a key, in a string or in a comment; or that is cased by custom. */
function isBetterSpelt(tree: Tree, name: string, other: string): boolean {
  const count = (word: string): number => tree.text.split(/[^\w$]+/).filter((found) => found === word).length;
  const isClass =
    tree.all('NewExpression').some(({ callee }) => tree.source(callee) === name) ||
    tree.all('ClassDeclaration').some(({ id }) => id?.name === other);
  if (count(name) !== count(other)) return count(name) > count(other);
  return name.slice(1) === other.slice(1) && /^[A-Z]/.test(name) === isClass;
}

export const isOnlyCase = ({ name, visible }: Unknown): boolean =>
  [...visible.map((variable) => variable.name), ...COMMON_GLOBALS].some(
    (other) => other.toLowerCase() === name.toLowerCase(),
  );

/** `consolelog` and `returnx`; and `round`, which is `Math.round`. */
export function lostPart({ tree, name, node, uses, visible }: Unknown): Finding | undefined {
  const keysOfOwn = (owner: Variable): string[] => {
    const value = (owner.defs[0]?.node as { init?: AnyNode }).init;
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
    (owner) =>
      (isCallee(tree, node) || name === 'PI') && keysOfGlobal(owner)?.includes(name) && !(name in {}),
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

/** `user[name]`, where the key was meant and not a variable. */
export function bareKey({ tree, name, node }: Unknown): Finding | undefined {
  const member = tree.parentOf(node);
  if (
    member.type !== 'MemberExpression' ||
    member.property !== node ||
    member.optional ||
    !tree.nodes.some((other) => keyName(other) === name)
  )
    return undefined;
  const to = `${tree.source(member.object)}.${name}`;
  return found('bare-key', { name, to }, change(tree.quote(member), to, member));
}
