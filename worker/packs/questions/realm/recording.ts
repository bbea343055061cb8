// Routes the clocks and the sources of randomness through the tape.
import { type Callable, apply, construct, getterOf, realm, uncurry } from '../../../realm/intrinsics.ts';
import { patch, patchConstructor } from '../../../realm/patch.ts';
import type { Replay } from '../../../realm/replay.ts';
import type { Tape } from '../wire.ts';
import type { TapeDeck } from './tape.ts';

const NativeDate = Date;
const Bytes = Uint8Array;
const dateNow = Date.now;
const dateText = uncurry(Date.prototype.toString);
const typedPrototype = Object.getPrototypeOf(Uint8Array.prototype) as Uint8Array;
const copyInto = uncurry(typedPrototype.set);
const bufferOf = getterOf<ArrayBuffer>(typedPrototype, 'buffer');
const offsetOf = getterOf<number>(typedPrototype, 'byteOffset');
const sizeOf = getterOf<number>(typedPrototype, 'byteLength');

/** Small Fast Counting generator: a seed replays any number of draws without recording them. */
function seededRandom(seed: number[]): () => number {
  const state = Int32Array.from(seed);
  const word = (): number => {
    const b = state[1] as number;
    const c = state[2] as number;
    const result = ((state[0] as number) + b + (state[3] as number)++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + result;
    return result >>> 0;
  };
  return () => ((word() >>> 5) * 2 ** 26 + (word() >>> 6)) / 2 ** 53;
}

export function recordOnto(tape: Tape, { readClock, readEntropy }: TapeDeck, replay: Replay): void {
  tape.timeOrigin ??= performance.timeOrigin;
  // One timeline across replays.
  const originShift = performance.timeOrigin - tape.timeOrigin;
  const { liveNow } = replay;
  replay.liveNow = () => liveNow() + originShift;
  replay.now = () => readClock(replay.liveNow);
  const now = (): number => readClock(dateNow);

  patch(Math, 'random', seededRandom(tape.seed));
  patch(performance, 'now', replay.now);
  patch(Date, 'now', now);
  patchConstructor('Date', {
    apply: () => dateText(new NativeDate(now())),
    construct: (native, args, target) =>
      construct(native, args.length ? args : [now()], target as Callable) as object,
  });
  patch(realm.crypto, 'randomUUID', (native, receiver, args) =>
    readEntropy(() => apply(native, receiver, args)),
  );
  patch(realm.crypto, 'getRandomValues', (native, receiver, args) => {
    const filled = apply(native, receiver, args);
    const bytes = new Bytes(bufferOf(filled), offsetOf(filled), sizeOf(filled));
    copyInto(
      bytes,
      readEntropy(() => new Bytes(bytes)),
    );
    return filled;
  });
}
