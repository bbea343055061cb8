// Does a realm's errands, each only once: a replay that asks again gets the same outcome.
import type { FrameEvent, Outcome } from '../../protocol.ts';
import type { Errand, PlainRequest, PlainResponse } from '../../wire/messages.ts';

async function fetchPlainly({ url, ...init }: PlainRequest, signal: AbortSignal): Promise<Outcome> {
  try {
    const response = await fetch(url, { ...init, signal });
    const { status, statusText } = response;
    const value: PlainResponse = {
      url: response.url,
      status,
      statusText,
      headers: [...response.headers],
      body: await response.arrayBuffer(),
    };
    return { ok: true, value };
  } catch (error) {
    return { ok: false, name: (error as Error).name, message: (error as Error).message };
  }
}

export class ErrandRunner {
  readonly #outcomes = new Map<number, Promise<Outcome>>();
  readonly #hostCalls = new Map<number, (outcome: Outcome) => void>();
  readonly #abort = new AbortController();
  readonly #tellHost: (event: FrameEvent) => void;

  constructor(tellHost: (event: FrameEvent) => void) {
    this.#tellHost = tellHost;
  }

  run(id: number, errand: Errand): Promise<Outcome> {
    const outcome =
      this.#outcomes.get(id) ??
      (errand.kind === 'fetch'
        ? fetchPlainly(errand.request, this.#abort.signal)
        : new Promise<Outcome>((resolve) => {
            this.#hostCalls.set(id, resolve);
            this.#tellHost({ type: 'call', id, name: errand.name, args: errand.args });
          }));
    this.#outcomes.set(id, outcome);
    return outcome;
  }

  hostReturned(id: number, outcome: Outcome): void {
    this.#hostCalls.get(id)?.(outcome);
    this.#hostCalls.delete(id);
  }

  cancel(): void {
    this.#abort.abort();
  }
}
