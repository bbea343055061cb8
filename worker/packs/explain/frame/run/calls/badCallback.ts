import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { isFunction, lastName } from '../../../../../analysis/nodes.ts';
import { withMessages } from '../../hints.ts';
import { change } from '../../repairs.ts';
import { type Scene, nearestTo } from '../scene.ts';

const found = withMessages({
  'callback-called':
    '`{call}` calls the function at once, and `{method}` gets only its result. Give `{method}` the function itself.',
});

const TAKES_CALLBACK =
  /^(map|filter|forEach|reduce|find|findIndex|some|every|sort|flatMap|addEventListener|Promise)$/;

/** `list.map(double())`: the method is there, but what it was given is no function. */
export function badCallback(scene: Scene): Diagnostic | undefined {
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
