// Turns what a realm found into events for the host.
import type { Program } from '../compile/program.ts';
import { printSnapshot } from '../inspect/text.ts';
import type { InlineValue, Job } from '../protocol.ts';
import type { FromRealm, LogMessage } from '../realm/messages.ts';
import { entryOf, errorOf } from './entries.ts';
import type { Outbox } from './outbox.ts';
import { placeOf } from './stacks.ts';

const MAX_VALUE_CHARS = 500;

export class Findings {
  readonly #job: Job;
  readonly #program: Program;
  readonly #outbox: Outbox;
  readonly #drafts = new Map<number, LogMessage>();
  readonly #refusedOrigins = new Set<string>();
  readonly #valuesByLine = new Map<number, InlineValue & { order: number }>();

  constructor(job: Job, program: Program, outbox: Outbox) {
    this.#job = job;
    this.#program = program;
    this.#outbox = outbox;
  }

  take(message: FromRealm): void {
    const outbox = this.#outbox;
    const program = this.#program;
    switch (message.type) {
      case 'log':
        if (!message.ticket) return outbox.add({ type: 'entry', entry: entryOf(message, program) });
        this.#drafts.set(message.ticket, message);
        return outbox.addDraft(message.ticket, () => entryOf(message, program));
      case 'amend': {
        const draft = this.#drafts.get(message.ticket);
        this.#drafts.delete(message.ticket);
        return draft && outbox.amend(message.ticket, entryOf({ ...draft, parts: message.parts }, program));
      }
      case 'error': {
        const { error, blocked } = errorOf(message, program, this.#job, [...this.#refusedOrigins].at(-1));
        if (blocked) outbox.add({ type: 'leak', leak: blocked });
        return outbox.add({ type: 'error', error });
      }
      case 'leak': {
        const { name, kind, trace } = message;
        return outbox.add(
          kind === 'restored'
            ? { type: 'restored', name }
            : { type: 'leak', leak: { name, kind, ...placeOf(trace, program) } },
        );
      }
      case 'blocked':
        return this.#noteRequest(message.url);
      case 'values':
        return this.#noteValues(message.values);
      case 'check': {
        const { index, check, compared } = message;
        const texts = compared && {
          expected: printSnapshot(compared.expected, 2),
          received: printSnapshot(compared.received, 2),
        };
        return outbox.add({ type: 'check', index, check: { ...check, ...texts } });
      }
      case 'plan':
      case 'dropped':
      case 'replayed':
      case 'resize':
        return outbox.add(message);
    }
  }

  #noteRequest(url: string): void {
    const origin = /^(https?|wss?):/.test(url) && URL.canParse(url) ? new URL(url).origin : null;
    if (
      !origin ||
      this.#refusedOrigins.has(origin) ||
      this.#job.allow.includes(origin.replace(/^ws/, 'http'))
    )
      return;
    this.#refusedOrigins.add(origin);
    this.#outbox.add({ type: 'blocked', origin });
  }

  /** A line with several statements shows the one reached last, and how often the busiest was. */
  #noteValues(recorded: Extract<FromRealm, { type: 'values' }>['values']): void {
    const changed = new Map<number, InlineValue & { order: number }>();
    for (const { site, value, count, order } of recorded) {
      const line = this.#program.placeOfSite(site)?.line;
      if (line === undefined) continue;
      const known = this.#valuesByLine.get(line);
      const text =
        known && known.order > order ? known.text : printSnapshot(value, 2).slice(0, MAX_VALUE_CHARS);
      const merged = {
        line,
        text,
        count: Math.max(count, known?.count ?? 0),
        order: Math.max(order, known?.order ?? 0),
      };
      this.#valuesByLine.set(line, merged);
      changed.set(line, merged);
    }
    this.#outbox.add({ type: 'values', values: [...changed.values()] });
  }
}
