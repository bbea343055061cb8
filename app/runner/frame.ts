// The host's handle on one sandbox frame: its commands, its reports, and whether it is still alive.
import { type Remote, expose, wrap } from 'comlink';
import type { Command, FrameEvent, PackName } from '../../worker/protocol.ts';
import { admitCall, admitReply, guardedEndpoint } from './endpoint.ts';
import { type Connection, type FrameRequest, connectFrame } from './handshake.ts';
import { PACK_LOADERS } from './packLoaders.ts';
import { validEvents } from './validate.ts';

const HEARTBEAT_MS = 250;
/** Counted in beats rather than time, so that a throttled or frozen tab is not taken for a crash. */
const BEATS_OF_PATIENCE = 8;

export interface FrameClient {
  onEvents(events: FrameEvent[]): void;
  /** The frame died or was removed. */
  onLost(): void;
  /** How long this run may rightly keep every sandbox frame on the page from answering. */
  freezeMs(): number;
}

const openFrames = new Set<SandboxFrame>();
/** Until when a page that was removed may still be holding the thread. */
let frozenUntil = 0;

export class SandboxFrame {
  readonly ready: Promise<void>;
  readonly #clients = new Map<number, FrameClient>();
  readonly #installed = new Set<PackName>();
  readonly #lifetime = new AbortController();
  #connection?: Connection;
  #obey?: Remote<(command: Command) => void>;
  #heartbeat?: ReturnType<typeof setInterval>;
  #silentBeats = 0;

  constructor(request: Omit<FrameRequest, 'signal'>) {
    openFrames.add(this);
    this.ready = connectFrame({ ...request, signal: this.#lifetime.signal }).then((connection) =>
      this.#adopt(connection),
    );
    this.ready.catch(() => this.close());
    // Most code will need it, so a frame that is being kept warm gets it unasked.
    this.ready.then(() => this.install(['structure'])).catch(() => null);
  }

  get isUsable(): boolean {
    return !this.#lifetime.signal.aborted && this.#connection?.iframe.isConnected !== false;
  }

  get isSilent(): boolean {
    return this.#silentBeats > 1;
  }

  get isIdle(): boolean {
    return this.#clients.size === 0;
  }

  #adopt(connection: Connection): void {
    this.#connection = connection;
    if (!this.isUsable) return this.close();
    this.#obey = wrap(guardedEndpoint(connection.commands, admitReply));
    const report = (run: unknown, batch: unknown): void => {
      // A page that is being removed may still get a word out, and would say that it had navigated.
      if (!this.isUsable) return this.close();
      this.#silentBeats = 0;
      this.#clients.get(run as number)?.onEvents(validEvents(batch));
    };
    expose(report, guardedEndpoint(connection.reports, admitCall));
  }

  has(names: PackName[]): boolean {
    return this.#obey !== undefined && names.every((name) => this.#installed.has(name));
  }

  async install(names: PackName[]): Promise<void> {
    const missing = names.filter((name) => !this.#installed.has(name));
    const [scripts] = await Promise.all([
      Promise.all(missing.map((name) => PACK_LOADERS[name]())),
      this.ready,
    ]);
    missing.forEach((name, at) => {
      if (!this.#installed.has(name))
        this.send({ type: 'install', name, source: scripts[at]?.default ?? '' });
      this.#installed.add(name);
    });
  }

  /** Comlink never settles a call to a dead frame, so nothing waits on one; a reply only shows life. */
  send(command: Command): void {
    void this.#obey?.(command).then(() => (this.#silentBeats = 0));
  }

  attach(run: number, client: FrameClient): void {
    this.#clients.set(run, client);
    this.#heartbeat ??= setInterval(() => this.#beat(), HEARTBEAT_MS);
  }

  detach(run: number): void {
    this.#clients.delete(run);
  }

  #beat(): void {
    // Chromium runs a page's sandboxed frames on one thread, so a busy preview silences them all.
    const freezes = [...openFrames].flatMap((frame) =>
      [...frame.#clients.values()].map((client) => client.freezeMs()),
    );
    const freezeMs = Math.max(0, frozenUntil - performance.now(), ...freezes);
    if (!this.isUsable || this.#silentBeats > BEATS_OF_PATIENCE + freezeMs / HEARTBEAT_MS)
      return this.close();
    if (this.isIdle && this.#silentBeats === 0) {
      clearInterval(this.#heartbeat);
      this.#heartbeat = undefined;
    } else if (this.#obey && freezeMs < Infinity) {
      if (this.#silentBeats++ === 0) this.send({ type: 'ping' });
    }
  }

  /**
   * Removes a frame that is stuck for up to `stuckMs` more. One that is stuck for good takes its
   * process along, and the browser ends that process only once every frame in it has gone.
   */
  abandon(stuckMs: number): void {
    if (!openFrames.has(this)) return;
    if (stuckMs < Infinity) frozenUntil = performance.now() + stuckMs * 2;
    const doomed = stuckMs < Infinity ? [this] : [...openFrames];
    for (const frame of doomed) frame.#connection?.iframe.remove();
    for (const frame of doomed) frame.close();
  }

  close(): void {
    this.#lifetime.abort();
    openFrames.delete(this);
    clearInterval(this.#heartbeat);
    this.#obey = undefined;
    this.#connection?.commands.close();
    this.#connection?.reports.close();
    this.#connection?.iframe.remove();
    const clients = [...this.#clients.values()];
    this.#clients.clear();
    // A frame that never started is reported by `ready`, with the cause.
    if (this.#connection) for (const client of clients) client.onLost();
  }
}
