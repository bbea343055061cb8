// Caps a run's output and sends its events to the host in batches small enough not to stall it.
import { type Entry, type FrameEvent, LIMITS } from '../../protocol.ts';

const BATCH_MS = 16;
const SOON_MS = 8;
const BATCH_EVENTS = 200;
const BATCH_CHARS = 50_000;
/** How long an entry waits to learn the state of a logged promise while the snippet stays busy. */
const AMEND_WAIT_MS = 250;

/** An entry whose text is not final yet holds back all that follows it. */
type Item =
  { event: FrameEvent | (() => FrameEvent) } | { ticket: number; draft: () => Entry; since: number };

export class Outbox {
  readonly #post: (events: FrameEvent[]) => void;
  #items: Item[] = [];
  readonly #amended = new Map<number, Entry>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isPaused = false;
  #entries = 0;
  #chars = 0;

  constructor(post: (events: FrameEvent[]) => void) {
    this.#post = post;
  }

  resetCaps(): void {
    this.#entries = this.#chars = 0;
  }

  add(event: FrameEvent): void {
    this.#items.push({ event });
    if (this.#timer === undefined || this.#items.length === BATCH_EVENTS) this.#tick();
  }

  /** An event that is made only as it is sent. */
  addLate(make: () => FrameEvent): void {
    this.#items.push({ event: make });
    if (this.#timer === undefined) this.#tick();
  }

  /** Sends all that there is and this last event; then nothing until `resume`. */
  pause(last: FrameEvent): void {
    this.addNow(last);
    this.#isPaused = true;
  }

  resume(): void {
    this.#isPaused = false;
    this.flush();
  }

  /** Goes with the next event, or in a moment if there is none. */
  addSoon(event: FrameEvent): void {
    this.#items.push({ event });
    setTimeout(() => this.#send(false), SOON_MS);
  }

  addDraft(ticket: number, draft: () => Entry): void {
    this.#items.push({ ticket, draft, since: performance.now() });
    if (this.#timer === undefined) this.#tick();
  }

  amend(ticket: number, entry: Entry): void {
    if (this.#items.length > 0) this.#amended.set(ticket, entry);
  }

  /** Sends an event, and all before it, without waiting. */
  addNow(event: FrameEvent): void {
    this.#items.push({ event });
    this.flush();
  }

  flush(): void {
    this.#send(true);
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #tick(): void {
    clearTimeout(this.#timer);
    this.#timer =
      this.#items.length > 0 && !this.#isPaused ? setTimeout(() => this.#tick(), BATCH_MS) : undefined;
    this.#send(false);
  }

  #capped(entry: Entry): FrameEvent {
    const room = LIMITS.outputChars - this.#chars;
    if (this.#entries >= LIMITS.entries || room <= 0) return { type: 'dropped', count: 1 };
    this.#entries++;
    this.#chars += entry.text.length;
    if (entry.text.length <= room) return { type: 'entry', entry };
    const { level, line, file, group } = entry;
    return { type: 'entry', entry: { level, line, file, group, text: `${entry.text.slice(0, room - 1)}…` } };
  }

  #send(everything: boolean): void {
    if (this.#isPaused) return;
    let batch: FrameEvent[] = [];
    let batchStart = this.#chars;
    let sent = 0;
    for (const item of this.#items) {
      const amended = 'ticket' in item ? this.#amended.get(item.ticket) : undefined;
      if ('ticket' in item && !amended && !everything && performance.now() - item.since < AMEND_WAIT_MS)
        break;
      const event: FrameEvent =
        'ticket' in item
          ? { type: 'entry', entry: amended ?? item.draft() }
          : typeof item.event === 'function'
            ? item.event()
            : item.event;
      batch.push(event.type === 'entry' ? this.#capped(event.entry) : event);
      sent++;
      if (batch.length < BATCH_EVENTS && this.#chars - batchStart < BATCH_CHARS) continue;
      this.#post(batch);
      batch = [];
      batchStart = this.#chars;
    }
    if (batch.length > 0) this.#post(batch);
    if (sent > 0) this.#items = this.#items.slice(sent);
    if (this.#items.length === 0) this.#amended.clear();
  }
}
