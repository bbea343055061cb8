// A promise that is used as its value, or a value as a promise.
import type { AnyNode } from 'acorn';
import { type Diagnostic, type Repair, putAt } from '../../../../../analysis/diagnostic.ts';
import { nearest } from '../../../../../analysis/nearness.ts';
import { keyName } from '../../../../../analysis/nodes.ts';
import { asyncRepair } from '../../functionMarks.ts';
import { withMessages } from '../../hints.ts';
import { repair } from '../../repairs.ts';
import type { Scene } from '../scene.ts';
import type { Lack } from './lack.ts';

const found = withMessages({
  'not-awaited':
    '`{owner}` is a promise, so it has no `{key}`. Use `await` to get the value that it promises.',
  'no-promise':
    'Only a promise has `{key}`, and `{name}` does not return one. An `async` function always does.',
  'already-awaited': '`await` has already taken the value out of its promise, so `{owner}` has no `{key}`.',
});

/** Puts `await` before the call that made a promise, and `async` on the function around it. */
export function awaiting({ tree }: Scene, promise: AnyNode): Repair | undefined {
  const origin = tree.originOf(promise);
  if (origin.type !== 'CallExpression' && origin.type !== 'NewExpression') return undefined;
  const owner = tree.functionAround(origin);
  const isCallback =
    owner &&
    /^(map|filter|reduce|find|some|every|sort|forEach)$/.test(
      keyName((tree.parentOf(owner) as { callee?: AnyNode }).callee) ?? '',
    );
  const marking = owner && !owner.async ? asyncRepair(tree, owner)?.edits : [];
  if (isCallback && !owner.async) return undefined;
  const isOwner = (tree.parentOf(origin) as { object?: AnyNode }).object === origin;
  const edits = isOwner
    ? [putAt(origin.start, '(await '), putAt(origin.end, ')')]
    : [putAt(origin.start, 'await ')];
  return (
    marking && repair(marking.length > 0 ? 'await-and-async' : 'add', { text: 'await' }, ...marking, ...edits)
  );
}

export function notAwaited(lack: Lack): Diagnostic | undefined {
  const { fact, key, member, values } = lack;
  return fact?.kind === 'Promise' && !nearest(key, ['then', 'catch', 'finally'])
    ? found('not-awaited', values, awaiting(lack, member.object))
    : undefined;
}

export function noPromise({ tree, key, member, values }: Lack): Diagnostic | undefined {
  const origin = tree.originOf(member.object);
  if (!/^(then|catch|finally)$/.test(key)) return undefined;
  if (origin.type === 'AwaitExpression') return found('already-awaited', values);
  const maker = origin.type === 'CallExpression' ? tree.functionFor(origin.callee) : undefined;
  return maker && !maker.async
    ? found('no-promise', { ...values, name: tree.nameOfFunction(maker) ?? '' }, asyncRepair(tree, maker))
    : undefined;
}
