// "x is not defined".
import { within } from '../../../../../frame/compile/rewrite.ts';
import { undefinedName } from '../../../../../frame/text/entries.ts';
import { type Finding, change, firstOf, found, putAt, repair } from '../../finding.ts';
import { markAsync } from '../../functionMarks.ts';
import { codeOf } from '../../syntax/characters.ts';
import { isFunction, keyName } from '../../tree.ts';
import { runTogether } from '../runTogether.ts';
import { type Scene, nearestTo } from '../scene.ts';
import { nameOfSetting } from '../setting.ts';
import { nearName, isOnlyCase, lostPart, bareKey } from './nearName.ts';
import { needsThis, otherScope, declaration, notImported } from './outOfScope.ts';
import { type Unknown, isCallee } from './unknown.ts';

const FROM_ELSEWHERE: Record<string, [language: string, word: string]> = {
  True: ['Python', 'true'],
  False: ['Python', 'false'],
  None: ['Python', 'null'],
  print: ['Python', 'console.log'],
  str: ['Python', 'String'],
  int: ['Python', 'parseInt'],
  float: ['Python', 'parseFloat'],
  input: ['Python', 'prompt'],
  len: ['Python', '.length'],
  nil: ['Ruby', 'null'],
  puts: ['Ruby', 'console.log'],
  printf: ['C', 'console.log'],
};
const CALLED_ONLY = /^(print|str|int|float|input|len|puts|printf)$/;

const MEMBER_OF_CHAIN = /^(then|finally|map|filter|reduce|forEach|sort|join|split|slice|reverse)$/;

const TAKES_ITEM = /^(map|filter|find|findIndex|some|every|forEach|reduce)$/;

function specialWord({ tree, name, node, job, uses }: Unknown): Finding | undefined {
  const owner = tree.functionAround(node);
  if (name === 'await' && owner) return markAsync(tree, owner);
  if (name === 'arguments') return found('arrow-arguments');
  const [invisible] = /\p{Cf}/u.exec(name) ?? [];
  if (!invisible) return nameOfSetting(name, job);
  return found(
    'invisible',
    { code: codeOf(invisible), line: tree.lineOf(node) },
    { ...change(name, name.replace(/\p{Cf}/gu, ''), ...uses), key: 'remove-invisible' },
  );
}

function foreignWord({ tree, name, node, uses }: Unknown): Finding | undefined {
  const member = tree.parentOf(tree.parentOf(node));
  if (/^System\.out\.print(ln)?$/.test(tree.source(member)))
    return found(
      'foreign-word',
      { from: tree.source(member), to: 'console.log', language: 'Java' },
      change(tree.source(member), 'console.log', member),
    );
  const [language, to] = Object.hasOwn(FROM_ELSEWHERE, name)
    ? (FROM_ELSEWHERE[name] as [string, string])
    : [];
  const call = tree.parentOf(node);
  if (!language || !to || CALLED_ONLY.test(name) !== isCallee(tree, node)) return undefined;
  const values = { from: name, to, language };
  if (name !== 'len') return found('foreign-word', values, change(name, to, ...uses));
  const [list] = call.type === 'CallExpression' ? call.arguments : [];
  return found(
    'foreign-word',
    values,
    list &&
      /Identifier|Member|Call|Literal|Array/.test(list.type) &&
      change(tree.quote(call), `${tree.source(list)}.length`, call),
  );
}

/** What belongs with the line above: a method that has lost its dot; or what does not, and was joined to it. */
function acrossLines({ tree, name, node }: Unknown): Finding | undefined {
  const { tokens, omittedSemicolons } = tree.parse;
  const before = tokens.findLast(({ end }) => end <= node.start);
  if (before && omittedSemicolons.includes(before.end) && isCallee(tree, node) && MEMBER_OF_CHAIN.test(name))
    return found('needs-dot', { from: name, to: `.${name}` }, change(name, `.${name}`, node));
  const joined = tree
    .ancestorsOf(node)
    .map((outer) => runTogether(tree, outer))
    .find(Boolean);
  return joined?.key === 'joined-lines' ? joined : undefined;
}

/** `list.filter(n > 1)`. */
function expressionAsCallback({ tree, name, node }: Unknown): Finding | undefined {
  const call = tree
    .ancestorsOf(node)
    .find(
      (outer) =>
        isFunction(outer) ||
        (outer.type === 'CallExpression' && TAKES_ITEM.test(keyName(outer.callee) ?? '')),
    );
  const [given] = call?.type === 'CallExpression' ? call.arguments : [];
  if (call?.type !== 'CallExpression' || !given || !within(given, node)) return undefined;
  const method = keyName(call.callee) ?? '';
  const last = call.arguments.find((arg) => arg.type === 'ArrowFunctionExpression');
  if (given === node)
    return (
      last?.params[0] &&
      found(
        'parameters-in-parentheses',
        {},
        repair('wrap', {}, putAt(node.start, '('), putAt(last.params[0].end, ')')),
      )
    );
  return found(
    'needs-callback',
    { method },
    method !== 'reduce' && repair('add', { text: `(${name}) =>` }, putAt(given.start, `(${name}) => `)),
  );
}

export function undeclaredName(scene: Scene): Finding | undefined {
  const { tree, error } = scene;
  const name = undefinedName(error);
  const uses = tree.all('Identifier').filter((use) => use.name === name && tree.isFree(use));
  const near = nearestTo(scene, uses);
  // Firefox points just past an assignment.
  const node = error.message.startsWith('assignment')
    ? nearestTo(
        scene,
        uses.filter((use) => tree.references.get(use)?.isWriteOnly()),
      )
    : near;
  if (!name || !node) return undefined;
  const unknown = { ...scene, name, node, uses, visible: tree.visibleFrom(node) };
  // A name that is first given a value, and then read, was meant to be new.
  const isNew = uses[0] === node && uses.length > 1;
  const finding = firstOf(
    unknown,
    (it) => nearName(it, true),
    specialWord,
    foreignWord,
    (it) => (isNew ? declaration(it) : undefined),
    notImported,
    needsThis,
    (it) => (isOnlyCase(it) ? nearName(it, false) : undefined),
    bareKey,
    otherScope,
    lostPart,
    (it) => nearName(it, false),
    acrossLines,
    expressionAsCallback,
    declaration,
  );
  return finding ?? found(isCallee(tree, node) ? 'unknown-function' : 'unknown-name', { name });
}
