// Ties each generator object to its frame. While a `yield*` passes values on, the generator's own code says nothing.
import { SafeWeakMap, apply, each, getPrototypeOf, isObject } from '../../../realm/intrinsics.ts';
import { patch } from '../../../realm/patch.ts';
import type { PackServices } from '../../../realm/run/packServices.ts';
import { NONE, type Recorder } from './recorder.ts';
import type { Frame, Stack } from './stack.ts';

const generatorPrototype = getPrototypeOf(function* () {}.prototype as object) as object;

type Safely = <A, B>(work: (a: A, b: B) => unknown) => (a: A, b: B) => unknown;

/** Returns what is to be told of each new frame. */
export function watchGenerators(
  recorder: Recorder,
  stack: Stack,
  safely: Safely,
  { ownValue, unwrap }: PackServices['inspect'],
): (frame: Frame) => void {
  const frames = new SafeWeakMap<object, Frame>();
  let starting: object | null = null;

  const before = safely((generator: unknown) => {
    const frame = isObject(generator) ? frames.get(generator) : undefined;
    starting = isObject(generator) && !frame ? generator : null;
    if (frame?.state === 'yield') stack.resume(frame);
  });
  const after = safely((generator: object, result: unknown) => {
    const frame = frames.get(generator);
    const given = isObject(result) && unwrap(result) === result ? ownValue(result, 'value') : NONE;
    if (frame && frame === stack.top && frame.mayPause) stack.pause(frame, 'yield', frame.place, given);
  });
  each(['next', 'return', 'throw'], (key) =>
    patch(generatorPrototype, key, (native, generator, args) => {
      before(generator, null);
      try {
        const result = apply(native, generator, args);
        after(generator as object, result);
        return result;
      } finally {
        starting = null;
      }
    }),
  );

  return (frame) => {
    const plan = recorder.planOf(frame.firstStep);
    if (starting && plan.isIterator) {
      frames.set(starting, frame);
      frame.isTied = true;
      if (frame.scope?.owner === plan.owner) recorder.heap.closures.set(starting, frame.scope);
      recorder.heap.touch(starting, 0);
    }
    starting = null;
  };
}
