// A class that is called as a function.
import type { CallExpression } from 'acorn';
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { CLASSES, isA, isFunction, lastName } from '../../../../../analysis/nodes.ts';
import { initialValueOf } from '../../../../../analysis/tree.ts';
import { found } from '../../hints.ts';
import { addition } from '../../repairs.ts';
import { type Scene, nearestTo } from '../scene.ts';
import { twinOf } from '../twin.ts';

const NEEDS_NEW =
  /without ['|]?new\b|requires 'new'|invoked with 'new'|use the 'new'|is not a promise$|Constructor requires 'new'|cannot be called as a function/i;

export function withoutNew(scene: Scene): Diagnostic | undefined {
  const { tree, error, callers, offset } = scene;
  if (!NEEDS_NEW.test(error.message)) return undefined;
  const words = new Set(error.message.match(/[\w$]+/g));
  const calls = tree.all('CallExpression');
  const isClass = ({ callee }: CallExpression): boolean => isA(tree.originOf(callee), ...CLASSES);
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
      (variable?.defs[0]?.type === 'Variable' && isFunction(initialValueOf(variable))),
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
