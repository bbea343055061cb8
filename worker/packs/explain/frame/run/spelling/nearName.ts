// A name that is a misspelling of another.
import type { Variable } from 'eslint-scope';
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { nearest } from '../../../../../analysis/nearness.ts';
import { isA } from '../../../../../analysis/nodes.ts';
import { type Tree, declarationOf, isRead, nodeOf } from '../../../../../analysis/tree.ts';
import { COMMON_GLOBALS, KEYWORDS } from '../../builtIns.ts';
import { withMessages } from '../../hints.ts';
import { change } from '../../repairs.ts';
import type { Unknown } from '../unknown.ts';
import { builtInFits } from './builtInFit.ts';

const found = withMessages({
  'near-declared':
    'Nothing here is named `{name}`, but line {line} declares `{near}`. The two must be spelt alike, capitals too.',
});

/** Added to a name's unlikeness. Something declared and never used is waiting for just this use. */
const BIAS = { neverUsed: -0.5, commonWord: 0.4, rareGlobal: 1.2 };

export function nearName(unknown: Unknown, mustBeUnused: boolean): Diagnostic | undefined {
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
  function bias(other: string): number {
    const variable = own.get(other);
    if (variable) return isRead(variable) ? 0 : BIAS.neverUsed;
    if (outerNames.has(other)) return 0;
    return COMMON_GLOBALS.has(other) || KEYWORDS.includes(other) ? BIAS.commonWord : BIAS.rareGlobal;
  }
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
      .some((outer) => isA(outer, 'ExportNamedDeclaration', 'ExportDefaultDeclaration'));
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
