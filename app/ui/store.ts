/** State that React reads with `useSyncExternalStore`, and that other code can drive. */
export class Store<State> {
  #state: State;
  readonly #listeners = new Set<() => void>();

  constructor(initial: State) {
    this.#state = initial;
  }

  readonly get = (): State => this.#state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Calls the listener each time that one member becomes another value. */
  watch<Key extends keyof State>(key: Key, listener: (now: State[Key], before: State[Key]) => void): void {
    let latest = this.#state[key];
    this.subscribe(() => {
      const before = latest;
      latest = this.#state[key];
      if (latest !== before) listener(latest, before);
    });
  }

  set(changes: Partial<State>): void {
    this.#state = { ...this.#state, ...changes };
    for (const listener of [...this.#listeners]) listener();
  }
}
