// Text that is not JSON.
import type { AnyNode } from 'acorn';
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { keyName } from '../../../../../analysis/nodes.ts';
import { quotable } from '../../../../../analysis/words.ts';
import { withMessages } from '../../hints.ts';
import { type Scene, factOf, nearestTo, typeOf } from '../scene.ts';

const MESSAGES = {
  'json-bad':
    'The text is not valid JSON. Keys and strings need double quotes, brackets must pair up, and no comma may follow the last item.',
  'json-not-text': '`JSON.parse` needs text, but `{part}` is of type {type}.',
  'json-reply':
    'The reply is not JSON. A server often sends an HTML page instead, when the address is wrong or it has failed. Check `response.ok`, and print `await response.text()` to see what came.',
  'json-empty': 'The text is empty, and that is not valid JSON.',
  'json-html': 'The text is HTML, not JSON: `{text}`.',
  'json-stringified': 'The text is `{text}`: an object was turned into a string without `JSON.stringify`.',
  'json-plain-text': '`{text}` is plain text, not JSON. In JSON, even a lone string is in double quotes.',
  'json-quotes': 'JSON needs double quotes, and this text has single ones.',
  'json-keys': 'In JSON, each key must be in double quotes.',
  'json-comma': 'JSON allows no comma after the last item.',
};
const found = withMessages(MESSAGES);

type HintKey = keyof typeof MESSAGES;

/** Tried on the text with its double-quoted strings emptied. */
const FLAWS: [RegExp, HintKey][] = [
  [/^\s*$/, 'json-empty'],
  [/^\s*</, 'json-html'],
  [/^\[object \w+\]$/, 'json-stringified'],
  [/^\s*[^\s[{"\d-]/, 'json-plain-text'],
  [/'/, 'json-quotes'],
  [/[{,]\s*[\w$]+\s*:/, 'json-keys'],
  [/,\s*[}\]]/, 'json-comma'],
];

function writtenTextOf(node: AnyNode): string | null | undefined {
  if (node.type === 'Literal') return String(node.value);
  return node.type === 'TemplateLiteral' && node.expressions.length === 0
    ? node.quasis[0]?.value.cooked
    : undefined;
}

export function badJson(scene: Scene): Diagnostic | undefined {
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
  const written = writtenTextOf(argument);
  if (written == null && fact && fact.type !== 'string')
    return found('json-not-text', { part: tree.quote(argument), type: typeOf(fact) });
  const text = written ?? (argument.type === 'TemplateLiteral' ? undefined : fact?.text);
  const bare = text?.replace(/"(\\.|[^"\\])*("|$)/g, '""');
  const key = bare === undefined ? undefined : FLAWS.find(([pattern]) => pattern.test(bare))?.[1];
  return found(key ?? 'json-bad', { text: quotable(text ?? '') });
}
