// A property that nothing defines, and that is one slip away from one that is known.
import type { AnyNode, MemberExpression } from 'acorn';
import distance from 'damerau-levenshtein';
import type { Finding } from './finding.ts';
import { type Source, finding } from './source.ts';

/** Built-in properties that give no error when misspelt, as a method does. */
const QUIET_PROPERTIES =
  'length size value message prototype constructor innerHTML innerText textContent className classList style checked disabled target onclick children parentElement backgroundColor'.split(
    ' ',
  );

const sorted = (word: string): string => [...word].sort().join('');

function isSlipOf(typed: string, name: string, isLenient: boolean): boolean {
  const [a, b] = [typed.toLowerCase(), name.toLowerCase()];
  if (a === b) return true;
  if (
    Math.min(a.length, b.length) < 4 ||
    a.length > 40 ||
    a.startsWith(b) ||
    /\d/.test(a) ||
    distance(a, b).steps > 1
  )
    return false;
  // `valve` and `side` are words of their own.
  return isLenient || b.length > 5 || sorted(a) === sorted(b);
}

/** The keys of the literal that a variable was given, if it never gets another value. */
function literalKeys({ references }: Source, owner: AnyNode): string[] {
  const variable = references.get(owner)?.resolved;
  const value = (variable?.defs[0]?.node as { init?: AnyNode } | undefined)?.init;
  if (value?.type !== 'ObjectExpression' || variable?.references.some((use) => use.isWrite() && !use.init))
    return [];
  return value.properties.flatMap((member) =>
    'key' in member && 'name' in member.key ? member.key.name : [],
  );
}

export function misspellings(source: Source): Finding[] {
  const nodes = [...source.parents.keys()];
  const members = nodes.filter(
    (node): node is MemberExpression => node.type === 'MemberExpression' && !node.computed,
  );
  const nameOf = ({ property }: MemberExpression): string => ('name' in property ? property.name : '');
  const isWritten = (member: MemberExpression): boolean =>
    (source.parents.get(member) as { left?: AnyNode; type: string }).left === member &&
    source.parents.get(member)?.type === 'AssignmentExpression';
  const stated = new Set(
    nodes.flatMap((node) =>
      'key' in node && 'name' in node.key
        ? node.key.name
        : node.type === 'Literal'
          ? (String(node.value).match(/[\w$]+/g) ?? [])
          : [],
    ),
  );
  const written = new Set(members.filter(isWritten).map(nameOf));
  const onThis = members
    .filter((member) => member.object.type === 'ThisExpression' && isWritten(member))
    .map(nameOf);

  return members.flatMap((member) => {
    const name = nameOf(member);
    const isCalled = (source.parents.get(member) as { callee?: AnyNode }).callee === member;
    if (isCalled || stated.has(name) || source.isKnown(name) || QUIET_PROPERTIES.includes(name) || name in {})
      return [];
    const own = written.has(name)
      ? []
      : member.object.type === 'ThisExpression'
        ? onThis
        : literalKeys(source, member.object);
    // A short name that is written to is the author's own.
    const builtIn = QUIET_PROPERTIES.filter((known) => !written.has(name) || known.length > 6);
    const near =
      own.find((known) => isSlipOf(name, known, true)) ??
      builtIn.find((known) => isSlipOf(name, known, false));
    return near ? finding('misspelling', member.property, { near }) : [];
  });
}
