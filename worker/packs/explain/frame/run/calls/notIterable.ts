// A loop over, or a spread of, something that has no items.
import type { AnyNode } from 'acorn';
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import type { Tree } from '../../../../../analysis/tree.ts';
import { withMessages } from '../../hints.ts';
import { addition } from '../../repairs.ts';
import { awaiting } from '../members/promises.ts';
import { causeOfNothing } from '../nothing/causeOfNothing.ts';
import { type Scene, factOf, isNothing, nearestTo, typeOf } from '../scene.ts';
import { twinOf } from '../twin.ts';

const found = withMessages({
  'promise-looped':
    '`{part}` is a promise, and not yet a list. Use `await` to get the value that it promises.',
  'object-looped':
    '`{part}` is a plain object, which has no items to go through. Use `Object.keys`, `Object.values` or `Object.entries`.',
  'function-looped': '`{part}` is a function. To go through what it returns, call it, with parentheses.',
  'not-iterable':
    '`{part}` is of type {type}, which has no items to go through, as an array or a string has.',
  'not-iterable-unseen': '`{part}` has no items to go through, as an array or a string has.',
  'nothing-looped':
    '`{part}` is `{value}` here, so it has no items to go through. Check where it gets its value.',
  'needs-for-await': '`{part}` gives its items later, one by one. Go through them with `for await`.',
});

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

export function notIterable(scene: Scene): Diagnostic | undefined {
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
