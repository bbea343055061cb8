// Live mode: the code runs again as the reader types.
import type { LiveEvent, RunOptions } from '../../runner/index.ts';
import { Store } from '../../ui/store.ts';
import type { Runs } from './runs.ts';

const DELAY_MS = 500;

export class Live extends Store<{ isOn: boolean }> {
  readonly #start: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(start: () => void) {
    super({ isOn: false });
    this.#start = start;
  }

  /** Runs once the reader pauses. */
  runSoon(): void {
    this.cancel();
    if (this.get().isOn) this.#timer = setTimeout(this.#start, DELAY_MS);
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }
}

/** A live run stops where it would ask or fetch, and shows `note`, rather than go on with a false answer. */
export function liveOptions({ allow = [], imports = {} }: RunOptions, runs: Runs, note: string): RunOptions {
  const held = new AbortController();
  const holdBack = (): null => {
    if (!held.signal.aborted) runs.show({ kind: 'note', text: note });
    held.abort();
    return null;
  };
  if (Object.keys(imports).length > 0) holdBack();
  const onEvent = (event: LiveEvent): void => {
    if (event.type === 'blocked' && allow.length > 0) holdBack();
    else if (!held.signal.aborted || event.type === 'ended') runs.show(event);
  };
  return { allow: [], signal: held.signal, onPrompt: holdBack, onEvent };
}
