// A call of something that is no function.
import type { AnyNode, CallExpression, NewExpression, TaggedTemplateExpression } from 'acorn';
import { type Diagnostic, put } from '../../../../../analysis/diagnostic.ts';
import { bareOf, isFunction, keyName, lastName } from '../../../../../analysis/nodes.ts';
import { withMessages } from '../../hints.ts';
import { change, repair } from '../../repairs.ts';
import { missingMember } from '../members/missingMember.ts';
import { awaiting } from '../members/promises.ts';
import { causeOfNothing } from '../nothing/causeOfNothing.ts';
import { lostThis } from '../nothing/lostThis.ts';
import { runTogether } from '../runTogether.ts';
import { type Scene, factOf, isNothing, nearestTo, typeOf } from '../scene.ts';
import { twinOf } from '../twin.ts';
import { badCallback } from './badCallback.ts';

const found = withMessages({
  'property-set': '`{part}` is a property, not a method. Give it a value with `=`.',
  'promise-called': '`{part}` is a promise. Use `await` to get the value that it promises.',
  'not-a-function': '`{part}` is of type {type}. Only a function can be called with parentheses.',
  'no-function': '`{part}` is not a function, so it cannot be called with parentheses.',
  'nothing-called': '`{part}` is `{value}` here, so there is nothing to call. Check where it gets its value.',
  'property-called': '`{part}` is a value, not a method. Leave out the parentheses.',
  'list-called': '`{part}` is of type {type}. To read from it, use square brackets, not parentheses.',
  'number-called':
    '`{part}` is a number, and parentheses after it are read as a call. To multiply or add, write the sign.',
});

type Call = CallExpression | NewExpression | TaggedTemplateExpression;

const calleeOf = (call: Call): AnyNode =>
  bareOf(call.type === 'TaggedTemplateExpression' ? call.tag : call.callee);

/** A value with parentheses after it. */
function calledValue(scene: Scene, call: Call): Diagnostic | undefined {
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

export function notAFunction(scene: Scene): Diagnostic | undefined {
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
