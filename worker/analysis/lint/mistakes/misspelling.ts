// A property that nothing defines, and that is one slip away from one that is known.
import type { AnyNode } from 'acorn';
import { UNLIKENESS, nearest, unlikeness } from '../../nearness.ts';
import { MEMBERS_WITH_KEYS, keyName } from '../../nodes.ts';
import { type Tree, initialValueOf, isNeverReassigned } from '../../tree.ts';
import { wordsIn } from '../../words.ts';
import { lintRule } from '../rule.ts';

/** Built-in properties that give no error when misspelt, as a method does. */
const QUIET_PROPERTIES =
  'length size value message prototype constructor innerHTML innerText textContent className classList style checked disabled target onclick children parentElement backgroundColor'.split(
    ' ',
  );

/** No error has shown that the name is wrong, so a plural, a numbered name or a very short one is left alone. */
const isNoOtherWord = (typed: string, key: string): boolean =>
  unlikeness(typed, key) <= UNLIKENESS.casing ||
  (Math.min(typed.length, key.length) > 3 && !typed.startsWith(key) && !/\d/.test(typed));

/** `valve` and `side` are words of their own. */
const isBeyondDoubt = (typed: string, key: string): boolean =>
  key.length > 5 || unlikeness(typed, key) <= UNLIKENESS.swap;

/** The keys of the literal that a variable was given, if it never gets another value. */
function literalKeys(tree: Tree, owner: AnyNode): string[] {
  const variable = tree.variableOf(owner);
  const value = variable && isNeverReassigned(variable) ? initialValueOf(variable) : undefined;
  return value?.type === 'ObjectExpression'
    ? value.properties.flatMap((member) => keyName(member) ?? [])
    : [];
}

export const misspelling = lintRule(
  'misspelling',
  'Reading a property that does not exist gives undefined, with no error. Did you mean {near}?',
  ({ tree, isKnown }) => {
    const members = tree.all('MemberExpression').filter(({ computed }) => !computed);
    const nameOf = (node: AnyNode): string => keyName(node) ?? '';
    const stated = new Set([
      ...tree.all(...MEMBERS_WITH_KEYS).map(nameOf),
      ...tree.all('Literal').flatMap(({ value }) => wordsIn(String(value))),
    ]);
    const assigned = members.filter((member) => tree.isAssigned(member));
    const written = new Set(assigned.map(nameOf));
    const onThis = assigned.filter(({ object }) => object.type === 'ThisExpression').map(nameOf);

    return members.flatMap((member) => {
      const { object, property } = member;
      const name = nameOf(member);
      if (
        tree.isCallee(member) ||
        stated.has(name) ||
        isKnown(name) ||
        QUIET_PROPERTIES.includes(name) ||
        name in {}
      )
        return [];
      const ownKeys = object.type === 'ThisExpression' ? onThis : literalKeys(tree, object);
      // A short name that is written to is the author's own.
      const builtIn = QUIET_PROPERTIES.filter((known) => !written.has(name) || known.length > 6);
      const near =
        (written.has(name)
          ? undefined
          : nearest(
              name,
              ownKeys.filter((key) => isNoOtherWord(name, key)),
            )) ??
        nearest(
          name,
          builtIn.filter((key) => isNoOtherWord(name, key) && isBeyondDoubt(name, key)),
        );
      return near ? { start: property.start, end: property.end, values: { near } } : [];
    });
  },
);
