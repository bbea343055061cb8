// The host's handle on one sandbox frame: its commands, its reports, and its signs of life.
import { type Remote, expose, wrap } from 'comlink';
import type { Command, FrameEvent } from '../../../worker/protocol/messages.ts';
import type { PackName } from '../../../worker/protocol/packs.ts';
import type { Loss } from './liveness.ts';
import { admitCall, admitReply, guardedEndpoint } from './endpoint.ts';
import { type Connection, type FrameRequest, connectFrame } from './handshake.ts';
import { BEAT_MS, type Pulse } from './liveness.ts';
import { PACK_LOADERS } from '../loading/packLoaders.ts';
import { validEvents } from './validate.ts';
import {
  type WatchedFrame,
  type WatchedRun,
  pendingRestart,
  startBeating,
  unwatch,
  watch,
} from './watchdog.ts';

export interface FrameClient extends WatchedRun {
  onEvents(events: FrameEvent[]): void;
  onLost(loss: Loss): void;
}

export class SandboxFrame implements WatchedFrame {
  readonly ready: Promise<void>;
  readonly #clients = new Map<number, FrameClient>();
  readonly #installed = new Set<PackName>();
  readonly #lifetime = new AbortController();
  #connection?: Connection;
  #iframe?: HTMLIFrameElement;
  #obey?: Remote<(command: Command) => void>;
  #hasReloaded = false;
  #silentBeats = 0;
  /** Null until the sentinel has spoken. */
  #sentinelSilentBeats: number | null = null;

  constructor(request: Omit<FrameRequest, 'signal'>) {
    watch(this);
    this.ready = this.#connect(request);
    this.ready.catch(() => this.close());
  }

  get isUsable(): boolean {
    return (
      !this.#lifetime.signal.aborted && !this.#hasReloaded && this.#connection?.iframe.isConnected !== false
    );
  }

  get isIdle(): boolean {
    return this.#clients.size === 0;
  }

  get runs(): FrameClient[] {
    return [...this.#clients.values()];
  }

  get hasFocus(): boolean {
    const root = this.#iframe?.getRootNode() as Partial<DocumentOrShadowRoot> | undefined;
    return root !== undefined && root.activeElement === this.#iframe;
  }

  async #connect(request: Omit<FrameRequest, 'signal'>): Promise<void> {
    const { signal } = this.#lifetime;
    const restart = pendingRestart();
    if (restart) await restart;
    signal.throwIfAborted();
    const place = (iframe: HTMLIFrameElement): void => request.place((this.#iframe = iframe));
    const connection = await connectFrame({ ...request, place, signal });
    this.#connection = connection;
    if (!this.isUsable) return this.close('removed');
    this.#obey = wrap(guardedEndpoint(connection.commands, admitReply));
    const report = (run: unknown, batch: unknown): void => {
      // A page that is being removed may still get a word out, and would say that it had navigated.
      if (!this.isUsable) return this.close('removed');
      this.#silentBeats = 0;
      this.#clients.get(run as number)?.onEvents(validEvents(batch));
    };
    expose(report, guardedEndpoint(connection.reports, admitCall));
    connection.sentinel.onmessage = () => (this.#sentinelSilentBeats = 0);
    // A frame that is moved in the document starts again, empty.
    void connection.reloaded.then(() => (this.#hasReloaded = true));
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
    startBeating();
  }

  detach(run: number): void {
    this.#clients.delete(run);
  }

  takePulse(): Pulse {
    if (!this.isUsable) this.close('removed');
    if (!this.#obey) return { silentMs: 0, sentinelSilentMs: null };
    const silentBeats = this.#silentBeats++;
    if (silentBeats === 0) this.send({ type: 'ping' });
    if (this.#sentinelSilentBeats === null)
      return { silentMs: silentBeats * BEAT_MS, sentinelSilentMs: null };
    const sentinelSilentBeats = this.#sentinelSilentBeats++;
    if (sentinelSilentBeats === 0) this.#connection?.sentinel.postMessage(null);
    return { silentMs: silentBeats * BEAT_MS, sentinelSilentMs: sentinelSilentBeats * BEAT_MS };
  }

  forgetSilence(): void {
    this.#silentBeats = 0;
    if (this.#sentinelSilentBeats !== null) this.#sentinelSilentBeats = 0;
  }

  remove(): void {
    this.#iframe?.remove();
  }

  /** A frame that failed to start is reported by `ready`, with the cause. */
  close(loss?: Loss): void {
    const clients = this.runs;
    const connection = this.#connection;
    this.#lifetime.abort();
    this.#clients.clear();
    this.#obey = undefined;
    unwatch(this);
    for (const port of connection ? [connection.commands, connection.reports, connection.sentinel] : [])
      port.close();
    this.remove();
    if (loss || connection) for (const client of clients) client.onLost(loss ?? 'removed');
  }
}
