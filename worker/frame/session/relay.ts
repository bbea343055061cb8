// Turns what a realm found into events for the host.
import type { Job } from '../../protocol/job.ts';
import type { Entry } from '../../protocol/results.ts';
import { SITE_ORIGIN } from '../../protocol/site.ts';
import type { ErrorMessage, FromRealm, LogMessage } from '../../wire/messages.ts';
import type { Program } from '../compile/program.ts';
import { entryOf, errorOf } from '../text/entries.ts';
import { framesOf, placeOf } from '../text/stacks.ts';
import type { ErrorQueue } from './errorQueue.ts';
import type { Outbox } from './outbox.ts';

export class Relay {
  readonly #job: Job;
  readonly #program: Program;
  readonly #outbox: Outbox;
  readonly #errors: ErrorQueue;
  readonly #drafts = new Map<number, LogMessage>();
  readonly #refusedOrigins = new Set<string>();

  constructor(job: Job, program: Program, outbox: Outbox, errors: ErrorQueue) {
    this.#errors = errors;
    this.#job = job;
    this.#program = program;
    this.#outbox = outbox;
  }

  take(message: FromRealm): void {
    const outbox = this.#outbox;
    const program = this.#program;
    switch (message.type) {
      case 'log':
        if (this.#isQuiet(message)) return;
        if (message.ticket) this.#drafts.set(message.ticket, message);
        return outbox.addEntry(() => this.#entryOf(message), message.ticket);
      case 'amend': {
        const draft = this.#drafts.get(message.ticket);
        this.#drafts.delete(message.ticket);
        return draft && outbox.amend(message.ticket, () => this.#entryOf({ ...draft, parts: message.parts }));
      }
      case 'error': {
        if (this.#isQuiet(message)) return;
        const { error, blocked } = errorOf(message, program);
        if (blocked) outbox.add({ type: 'leak', leak: blocked });
        return this.#errors.add({ error, raw: message, refusedOrigin: [...this.#refusedOrigins].at(-1) });
      }
      case 'leak': {
        const { name, kind, trace } = message;
        if (name.includes(program.hooksName)) return;
        return outbox.add(
          kind === 'restored'
            ? { type: 'restored', name }
            : { type: 'leak', leak: { name, kind, ...placeOf(trace, program) } },
        );
      }
      case 'blocked':
        return this.#noteRequest(message.url);
      case 'dropped':
        return outbox.add(message);
    }
  }

  #entryOf(message: LogMessage): Entry {
    const entry = entryOf(message, this.#program);
    return this.#job.details ? { ...entry, stack: framesOf(message.trace, this.#program) } : entry;
  }

  /** Whether it comes from work that a quiet setup block began, and in which the snippet has had no part. */
  #isQuiet({ inBackground, trace }: LogMessage | ErrorMessage): boolean {
    const quiet = inBackground ? this.#job.setup.filter((block) => block.quiet) : [];
    return (
      quiet.length > 0 &&
      framesOf(trace, this.#program).every(({ file }) => quiet.some(({ name }) => name === file))
    );
  }

  #noteRequest(url: string): void {
    const origin = /^(https?|wss?):/.test(url) && URL.canParse(url) ? new URL(url).origin : null;
    if (
      !origin ||
      origin === SITE_ORIGIN ||
      this.#refusedOrigins.has(origin) ||
      this.#job.allow.includes(origin.replace(/^ws/, 'http'))
    )
      return;
    this.#refusedOrigins.add(origin);
    this.#outbox.add({ type: 'blocked', origin });
  }
}
