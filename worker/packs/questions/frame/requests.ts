// Makes a recorded run's requests, so that a response outlives the realm that asked for it.
import type { PlainRequest, PlainResponse } from '../wire.ts';

export class Requests {
  readonly #aborts = new Map<number, AbortController>();
  readonly #bodies = new Map<number, ReadableStreamDefaultReader<Uint8Array> | undefined>();

  async send(id: number, { url, ...init }: PlainRequest): Promise<PlainResponse> {
    const abort = new AbortController();
    this.#aborts.set(id, abort);
    const response = await fetch(url, { ...init, signal: abort.signal });
    const { type, redirected, status, statusText, headers, body } = response;
    this.#bodies.set(id, body?.getReader());
    return {
      url: response.url,
      type,
      redirected,
      status,
      statusText,
      headers: [...headers],
      hasBody: !!body,
    };
  }

  async read(id: number): Promise<Uint8Array | null> {
    return (await this.#bodies.get(id)?.read())?.value ?? null;
  }

  abort(id: number): void {
    this.#aborts.get(id)?.abort();
  }

  abortAll(): void {
    for (const abort of this.#aborts.values()) abort.abort();
  }
}
