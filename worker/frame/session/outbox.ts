// Caps a run's output and sends its events to the host in batches small enough not to stall it.
// Making the text of an entry is the frame's heaviest work, so that is done here, a turn at a time.
import { LIMITS } from '../../protocol/limits.ts';
import type { FrameEvent } from '../../protocol/messages.ts';
import type { Entry } from '../../protocol/results.ts';
import { inNextTurn, isTurnOver } from '../turns.ts';

const BATCH_MS = 16;
const SOON_MS = 8;
const BATCH_EVENTS = 200;
const BATCH_CHARS = 50_000;
/** How long an entry waits to learn the state of a logged promise while the snippet stays busy. */
const AMEND_WAIT_MS = 250;
/** How long a run that must stop may go on printing. The host waits only a little longer. */
const LAST_WORDS_MS = 40;

type Item =
  | { kind: 'event'; event: FrameEvent }
  | { kind: 'late'; make: () => FrameEvent }
  /** One with a ticket is not final yet, and holds back all that follows it. */
  | { kind: 'entry'; make: () => Entry; ticket: number; since: number };

export class Outbox {
  readonly #post: (events: FrameEvent[]) => void;
  #items: Item[] = [];
  readonly #amended = new Map<number, () => Entry>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isPaused = false;
  #awaitsTurn = false;
  /** How many of the items must go without waiting for an amendment. */
  #urgent = 0;
  /** The time that may still go into making entries. */
  #printingMs = Infinity;
  #entries = 0;
  #chars = 0;

  constructor(post: (events: FrameEvent[]) => void) {
    this.#post = post;
  }

  resetCaps(): void {
    this.#entries = this.#chars = 0;
  }

  add(event: FrameEvent): void {
    this.#queue({ kind: 'event', event });
  }

  /** An event that is made only as it is sent. */
  addLate(make: () => FrameEvent): void {
    this.#queue({ kind: 'late', make });
  }

  addEntry(make: () => Entry, ticket: number): void {
    this.#queue({ kind: 'entry', make, ticket, since: performance.now() });
  }

  amend(ticket: number, make: () => Entry): void {
    if (this.#items.length > 0) this.#amended.set(ticket, make);
  }

  /** Goes with the next event, or in a moment if there is none. */
  addSoon(event: FrameEvent): void {
    this.#items.push({ kind: 'event', event });
    setTimeout(() => this.#send(), SOON_MS);
  }

  /** Sends an event, and all before it, without waiting for more. */
  addNow(event: FrameEvent): void {
    this.#items.push({ kind: 'event', event });
    this.flush();
  }

  /** For an event whose place among the others does not matter. */
  jumpQueue(event: FrameEvent): void {
    this.#post([event]);
  }

  /** Once this event has gone, nothing more does until `resume`. */
  addAndPause(event: FrameEvent): void {
    this.#items.push({
      kind: 'late',
      make: () => {
        this.#isPaused = this.#printingMs === Infinity;
        return event;
      },
    });
    this.flush();
  }

  resume(): void {
    this.#isPaused = false;
    this.flush();
  }

  /** The run must stop. Entries that cannot be made in time count as dropped. */
  hurry(): void {
    this.#printingMs = Math.min(this.#printingMs, LAST_WORDS_MS);
    this.resume();
  }

  /** Nobody is listening any more. */
  discard(): void {
    this.#items = [];
  }

  flush(): void {
    this.#urgent = this.#items.length;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#send();
  }

  #queue(item: Item): void {
    this.#items.push(item);
    if (this.#timer === undefined || this.#items.length === BATCH_EVENTS) this.#tick();
  }

  #tick(): void {
    clearTimeout(this.#timer);
    this.#timer =
      this.#items.length > 0 && !this.#isPaused ? setTimeout(() => this.#tick(), BATCH_MS) : undefined;
    this.#send();
  }

  #capped(make: () => Entry): FrameEvent {
    const room = LIMITS.outputChars - this.#chars;
    if (this.#entries >= LIMITS.entries || room <= 0 || this.#printingMs < 0)
      return { type: 'dropped', count: 1 };
    const start = performance.now();
    const entry = make();
    this.#printingMs -= performance.now() - start;
    const keepsParts = this.#chars < LIMITS.richChars;
    this.#entries++;
    this.#chars += entry.text.length;
    if (!keepsParts) delete entry.parts;
    if (entry.text.length <= room) return { type: 'entry', entry };
    const { level, line, file, group } = entry;
    return { type: 'entry', entry: { level, line, file, group, text: `${entry.text.slice(0, room - 1)}…` } };
  }

  #eventOf(item: Item): FrameEvent {
    if (item.kind === 'event') return item.event;
    return item.kind === 'late' ? item.make() : this.#capped(this.#amended.get(item.ticket) ?? item.make);
  }

  #awaitsAmendment(item: Item): boolean {
    return (
      item.kind === 'entry' &&
      item.ticket !== 0 &&
      !this.#amended.has(item.ticket) &&
      performance.now() - item.since < AMEND_WAIT_MS
    );
  }

  #continueLater(): void {
    this.#awaitsTurn = true;
    inNextTurn(() => {
      this.#awaitsTurn = false;
      this.#send();
    });
  }

  #send(): void {
    if (this.#awaitsTurn) return;
    let batch: FrameEvent[] = [];
    let batchStart = this.#chars;
    let sent = 0;
    for (const item of this.#items) {
      if (this.#isPaused || (sent >= this.#urgent && this.#awaitsAmendment(item))) break;
      if (item.kind !== 'event' && isTurnOver()) {
        this.#continueLater();
        break;
      }
      batch.push(this.#eventOf(item));
      sent++;
      if (batch.length < BATCH_EVENTS && this.#chars - batchStart < BATCH_CHARS) continue;
      this.#post(batch);
      batch = [];
      batchStart = this.#chars;
    }
    if (batch.length > 0) this.#post(batch);
    this.#items.splice(0, sent);
    this.#urgent = Math.max(0, this.#urgent - sent);
    if (this.#items.length === 0) this.#amended.clear();
  }
}
