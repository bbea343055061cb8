// Text that `JSON.parse` would not take.
import { type Finding, found, quotable } from '../finding.ts';
import { keyName } from '../tree.ts';
import { type Scene, factOf, nearestTo, typeOf } from './scene.ts';

/** Tried on the text with its double-quoted strings emptied. */
const FLAWS: [RegExp, Finding['key']][] = [
  [/^\s*$/, 'json-empty'],
  [/^\s*</, 'json-html'],
  [/^\[object \w+\]$/, 'json-stringified'],
  [/^\s*[^\s[{"\d-]/, 'json-plain-text'],
  [/'/, 'json-quotes'],
  [/[{,]\s*[\w$]+\s*:/, 'json-keys'],
  [/,\s*[}\]]/, 'json-comma'],
];

export function badJson(scene: Scene): Finding | undefined {
  const { tree, error } = scene;
  if (error.name !== 'SyntaxError') return undefined;
  const calls = tree
    .all('CallExpression')
    .filter(({ callee }) => ['parse', 'json'].includes(keyName(callee) ?? ''));
  const call = nearestTo(scene, calls) ?? (calls.length === 1 ? calls[0] : undefined);
  // WebKit's message for a reply says only that it "did not match the expected pattern".
  if (call && keyName(call.callee) === 'json' && /JSON|expected pattern/.test(error.message))
    return found('json-reply');
  if (!/JSON/.test(error.message)) return undefined;
  const [argument] = call?.arguments ?? [];
  if (!argument) return found('json-bad');
  const evident =
    { ObjectExpression: 'Object', ArrayExpression: 'Array' }[argument.type as string] ??
    (tree.source(argument) === 'undefined' && 'undefined');
  if (evident) return found('json-not-text', { part: tree.quote(argument), type: evident });
  const fact = factOf(scene, argument);
  const written =
    argument.type === 'Literal'
      ? String(argument.value)
      : argument.type === 'TemplateLiteral' && argument.expressions.length === 0
        ? argument.quasis[0]?.value.cooked
        : undefined;
  if (written == null && fact && fact.type !== 'string')
    return found('json-not-text', { part: tree.quote(argument), type: typeOf(fact) });
  const text = written ?? (argument.type === 'TemplateLiteral' ? undefined : fact?.text);
  const bare = text?.replace(/"(\\.|[^"\\])*("|$)/g, '""');
  const key = bare === undefined ? undefined : FLAWS.find(([pattern]) => pattern.test(bare))?.[1];
  return found(key ?? 'json-bad', { text: quotable(text ?? '') });
}
