// Calling, constructing or looping over something that does not allow it.
import type { AnyNode, CallExpression, NewExpression, TaggedTemplateExpression } from 'acorn';
import { bareOf } from '../../../../frame/compile/accessPaths.ts';
import { type Finding, addition, change, found, put, repair } from '../finding.ts';
import { type Tree, isFunction, keyName, lastName } from '../tree.ts';
import { twinOf } from './bindings.ts';
import { lostThis } from './lostThis.ts';
import { awaiting, missingMember } from './members.ts';
import { causeOfNothing } from './nothing.ts';
import { runTogether } from './runTogether.ts';
import { type Scene, factOf, isNothing, nearestTo, typeOf } from './scene.ts';

type Call = CallExpression | NewExpression | TaggedTemplateExpression;

const NEEDS_NEW =
  /without ['|]?new\b|requires 'new'|invoked with 'new'|use the 'new'|is not a promise$|Constructor requires 'new'|cannot be called as a function/i;
const TAKES_CALLBACK =
  /^(map|filter|forEach|reduce|find|findIndex|some|every|sort|flatMap|addEventListener|Promise)$/;

const calleeOf = (call: Call): AnyNode =>
  bareOf(call.type === 'TaggedTemplateExpression' ? call.tag : call.callee);

export function withoutNew(scene: Scene): Finding | undefined {
  const { tree, error, callers, offset } = scene;
  if (!NEEDS_NEW.test(error.message)) return undefined;
  const words = new Set(error.message.match(/[\w$]+/g));
  const calls = tree.all('CallExpression');
  const isClass = ({ callee }: CallExpression): boolean => tree.originOf(callee).type.startsWith('Class');
  const named = calls.filter(
    ({ callee }) => words.has(lastName(callee) ?? '') && /^[A-Z]/.test(lastName(callee) ?? ''),
  );
  const suspects =
    named.length > 0
      ? named
      : calls.filter(
          (call) =>
            isClass(call) ||
            /^(?!String|Number|Boolean|Symbol|BigInt)[A-Z]/.test(lastName(call.callee) ?? ''),
        );
  const call =
    [offset, ...callers].map((at) => nearestTo({ tree, offset: at }, suspects)).find(Boolean) ??
    (suspects.length === 1 ? suspects[0] : undefined);
  if (!call) return undefined;
  const twin = twinOf(
    scene,
    call.callee,
    (variable) =>
      variable?.defs[0]?.type === 'FunctionName' ||
      (variable?.defs[0]?.type === 'Variable' &&
        isFunction((variable.defs[0].node as { init?: AnyNode }).init)),
  );
  return (
    twin ??
    found(
      'needs-new',
      { name: tree.quote(call.callee), line: tree.lineOf(call) },
      addition(call.start, 'new '),
    )
  );
}

/** A value with parentheses after it. */
function calledValue(scene: Scene, call: Call): Finding | undefined {
  const { tree } = scene;
  const callee = calleeOf(call);
  const fact = factOf(scene, callee);
  const values = { part: tree.quote(callee), type: fact ? typeOf(fact) : '' };
  const twin = twinOf(scene, callee);
  if (twin || call.type !== 'CallExpression') return twin ?? (fact && found('not-a-function', values));
  const [first, second] = call.arguments;
  const parentheses = { start: callee.end, end: call.end };
  if (first && !second && /^(textContent|inner(HTML|Text)|className)$/.test(keyName(callee) ?? ''))
    return found(
      'property-set',
      values,
      tree.parentOf(call).type === 'ExpressionStatement' &&
        repair('assign', {}, put(parentheses, ` = ${tree.source(first)}`)),
    );
  if (fact?.kind === 'Promise') return found('promise-called', values, awaiting(scene, callee));
  if (
    !first &&
    (fact
      ? keyName(callee)
      : /^(length|size|value|done|PI|textContent|inner(HTML|Text))$/.test(keyName(callee) ?? ''))
  )
    return found('property-called', values, repair('remove', { text: '()' }, put(parentheses, '')));
  if (
    first &&
    !second &&
    /^(Array|String|Object)$/.test(fact?.kind ?? '') &&
    fact?.kind !== 'String' &&
    (fact?.kind === 'Array' || first.type === 'Literal')
  )
    return found(
      'list-called',
      values,
      change(tree.quote(call), `${tree.source(callee)}[${tree.source(first)}]`, call),
    );
  return fact && found(fact.type === 'number' && first ? 'number-called' : 'not-a-function', values);
}

/** `list.map(double())`: the method is there, but what it was given is no function. */
function badCallback(scene: Scene): Finding | undefined {
  const { tree } = scene;
  const call = nearestTo(
    scene,
    tree
      .all('CallExpression', 'NewExpression')
      .filter(
        ({ callee, arguments: args }) =>
          TAKES_CALLBACK.test(lastName(callee) ?? '') && !args.some((arg) => isFunction(tree.originOf(arg))),
      ),
  );
  if (!call) return undefined;
  const method = lastName(call.callee) ?? '';
  const given = call.arguments[method === 'addEventListener' ? 1 : 0];
  if (given?.type !== 'CallExpression') return found('needs-callback', { method });
  const values = { method, call: tree.quote(given), name: tree.quote(given.callee) };
  return found(
    'callback-called',
    values,
    given.arguments.length === 0 && change(values.call, tree.source(given.callee), given),
  );
}

function callNamed(scene: Scene, subject: string): Call | undefined {
  const { tree } = scene;
  const calls = tree
    .all('CallExpression', 'NewExpression', 'TaggedTemplateExpression')
    .filter((call) => factOf(scene, calleeOf(call))?.type !== 'function');
  const name = /[\w$#]+$/.exec(subject)?.[0];
  const byName = calls.filter(
    (call) =>
      lastName(calleeOf(call)) === name ||
      (calleeOf(call).type === 'Literal' && tree.source(calleeOf(call)) === subject),
  );
  const unnamed = calls.filter(
    (call) =>
      !lastName(calleeOf(call)) &&
      calleeOf(call).type !== 'Super' &&
      (!isFunction(calleeOf(call)) || runTogether(tree, call)),
  );
  return (
    nearestTo(scene, byName) ??
    nearestTo(
      scene,
      unnamed.filter((call) => runTogether(tree, call)),
    ) ??
    nearestTo(scene, unnamed)
  );
}

export function notAFunction(scene: Scene): Finding | undefined {
  const { tree, error } = scene;
  const subject = /^(.*?) is not a function/s.exec(error.message)?.[1];
  if (subject === undefined)
    return /must be a function|not callable|is not of type 'Object'|constructor takes a function/.test(
      error.message,
    )
      ? badCallback(scene)
      : undefined;
  const call = callNamed(scene, subject);
  if (!call) return badCallback(scene);
  const callee = calleeOf(call);
  const fact = factOf(scene, callee);
  const together = runTogether(tree, call);
  if (
    together &&
    !fact?.isMissing &&
    (fact ||
      callee.type !== 'MemberExpression' ||
      callee.computed ||
      !callee.property ||
      /^(length|size|name|value)$/.test(keyName(callee) ?? ''))
  )
    return together;
  const asValue = isNothing(fact) ? undefined : calledValue(scene, call);
  if (asValue) return asValue;
  if (callee.type === 'MemberExpression' && (!fact || fact.isMissing)) {
    const isOnGlobal =
      callee.object.type === 'ThisExpression' &&
      /Window|GlobalScope/.test(factOf(scene, callee.object)?.kind ?? '');
    return (
      (isOnGlobal ? lostThis(scene, callee.object) : undefined) ??
      missingMember(scene, callee) ??
      found('no-function', { part: tree.quote(callee) })
    );
  }
  return (
    causeOfNothing(scene, callee, '') ??
    found(fact ? 'nothing-called' : 'no-function', { part: tree.quote(callee), value: fact?.type ?? '' })
  );
}

export function notAConstructor(scene: Scene): Finding | undefined {
  const { tree, error } = scene;
  if (!/is not a constructor|[Cc]lass extends|superclass is not|class heritage/.test(error.message))
    return undefined;
  const bases = tree.all('ClassDeclaration', 'ClassExpression').flatMap(({ superClass }) => superClass ?? []);
  const makers = tree.all('NewExpression').map(({ callee }) => callee);
  const named = [...makers, ...bases].filter((node) => error.message.includes(lastName(node) ?? '\0'));
  const callee = nearestTo(scene, named) ?? nearestTo(scene, [...makers, ...bases]);
  if (!callee) return undefined;
  const values = { part: tree.quote(callee) };
  const construction = tree.parentOf(callee);
  const origin = tree.functionFor(callee);
  const dropped =
    construction.type === 'NewExpression' &&
    repair('remove', { text: 'new' }, put({ start: construction.start, end: callee.start }, ''));
  const twin = twinOf(scene, callee);
  if (twin) return twin;
  if (origin?.type === 'ArrowFunctionExpression')
    return found('arrow-constructed', values, !/^[A-Z]/.test(values.part) && dropped);
  if (origin || /^(Symbol|BigInt)$/.test(values.part)) return found('takes-no-new', values, dropped);
  return causeOfNothing(scene, callee, '') ?? found('not-a-class', values);
}

function loopedOver(tree: Tree): AnyNode[] {
  return [
    ...tree.all('ForOfStatement').map(({ right }) => right),
    ...tree
      .all('SpreadElement')
      .filter((spread) => tree.parentOf(spread).type !== 'ObjectExpression')
      .map(({ argument }) => argument),
    ...tree
      .all('VariableDeclarator')
      .flatMap(({ id, init }) => (id.type === 'ArrayPattern' && init ? init : [])),
  ];
}

export function notIterable(scene: Scene): Finding | undefined {
  const { tree, error } = scene;
  if (!/not (async )?iterable|Symbol\.iterator|Spread syntax requires|\(near '\.\.\./.test(error.message))
    return undefined;
  const lists = loopedOver(tree).filter(
    (list) => !/^(Array|String|Map|Set)$/.test(factOf(scene, list)?.kind ?? ''),
  );
  const list = nearestTo(scene, lists);
  if (!list) return undefined;
  const fact = factOf(scene, list);
  const values = {
    part: tree.quote(list),
    owner: tree.quote(list),
    type: fact ? typeOf(fact) : '',
    value: fact?.type ?? '',
  };
  const loop = tree.parentOf(list);
  if (fact?.kind === 'Promise') return found('promise-looped', values, awaiting(scene, list));
  if (fact?.kind === 'AsyncGenerator' && loop.type === 'ForOfStatement' && !loop.await)
    return found('needs-for-await', values, addition(loop.start + 'for'.length, ' await'));
  if (fact?.type === 'function')
    return (
      twinOf(scene, list) ??
      found(
        'function-looped',
        values,
        tree.functionFor(list)?.params.length === 0 && addition(list.end, '()'),
      )
    );
  if (fact && !isNothing(fact))
    return twinOf(scene, list) ?? found(fact.kind === 'Object' ? 'object-looped' : 'not-iterable', values);
  // "f is not a function or its return value is not iterable" leaves it open.
  if (
    /is not a function/.test(error.message) &&
    list.type === 'CallExpression' &&
    factOf(scene, list.callee)?.type !== 'function'
  )
    return undefined;
  return causeOfNothing(scene, list, '') ?? found(fact ? 'nothing-looped' : 'not-iterable-unseen', values);
}
