// One run in the frame: it passes messages both ways and reports what it sees. The host says when the run is over.
import type { FollowUp, Job } from '../../protocol/job.ts';
import {
  type Command,
  type Fetched,
  type FrameEvent,
  type HaltReason,
  isRunaway,
} from '../../protocol/messages.ts';
import type { Explanation } from '../../protocol/results.ts';
import type { FromRealm, IdleMessage, Round, ToRealm } from '../../wire/messages.ts';
import type { LoopWatch } from '../compile/loops/loopWatch.ts';
import { isCompileFailure } from '../compile/program.ts';
import type { InstalledPacks } from '../installedPacks.ts';
import type { SessionControls } from '../pack.ts';
import type { Realm, RealmSource } from '../realms.ts';
import { compileErrorOf } from '../text/entries.ts';
import { printSnapshot } from '../text/print.ts';
import { BusyWatch } from './busyWatch.ts';
import { ErrandRunner } from './errandRunner.ts';
import { ErrorQueue } from './errorQueue.ts';
import { HostFiles } from './hostFiles.ts';
import { Outbox } from './outbox.ts';
import { Relay } from './relay.ts';
import { RoundBuilder } from './roundBuilder.ts';

/** How long a stopped realm gets to send its last findings. */
const HALT_WAIT_MS = 15;

export class Session implements SessionControls {
  readonly #job: Job;
  readonly #realms: RealmSource;
  readonly #packs: InstalledPacks;
  readonly #outbox: Outbox;
  readonly #errands = new ErrandRunner();
  readonly #hostFiles = new HostFiles((name) => this.#outbox.jumpQueue({ type: 'fetch', name }));
  readonly #watch: BusyWatch;
  readonly #rounds: Round[] = [];
  #builder?: RoundBuilder;
  #relay?: Relay;
  #errors?: ErrorQueue;
  #realm: Realm | null = null;
  /** Rounds that the present realm has yet to finish; more than one during a replay. */
  #unfinished = 0;
  #isReleased = false;

  constructor(job: Job, realms: RealmSource, packs: InstalledPacks, post: (events: FrameEvent[]) => void) {
    this.#job = job;
    this.#realms = realms;
    this.#packs = packs;
    this.#outbox = new Outbox(post);
    this.#watch = new BusyWatch({
      ping: () => this.#send({ type: 'ping' }),
      onStuck: () => this.#noteSuspect(this.#loops?.explain(true)),
      onLimit: () => this.#reportHalt('busy'),
    });
    this.#limitBusy(job.busyMs);
  }

  get #loops(): LoopWatch | undefined {
    return this.#builder?.program.loops;
  }

  async start(): Promise<void> {
    const realm = await this.#takeRealm();
    if (!realm) return;
    const builder = (this.#builder = new RoundBuilder(this.#job, this.#packs, realm.traits.stackHasLines, {
      session: this,
      report: (event) => (this.#realm ? this.#outbox.add(event) : this.#outbox.addNow(event)),
    }));
    this.#errors = new ErrorQueue(this.#job, builder.program, this.#packs, this.#outbox);
    this.#relay = new Relay(this.#job, builder.program, this.#outbox, this.#errors);
    if (!(await this.#addRound(builder.first()))) return this.#reportHalt('uncompiled');
    this.#sendRounds();
    this.#noteStarted();
  }

  obey(command: Command): void {
    switch (command.type) {
      case 'follow':
        return void this.#follow(command.followUp, command.busyMs);
      case 'return':
        return this.#errands.hostReturned(command.id, command.outcome);
      case 'fetched':
        return this.#hostFiles.receive(command.name, command.fetched);
      case 'focus':
        return this.#realm?.focus?.();
      case 'proceed':
        return this.#outbox.resume();
      case 'stop':
        this.#outbox.hurry();
        return this.#stop();
      case 'release':
        return this.#release();
      default:
        this.#builder?.begun.forEach((run) => run.obey?.(command));
    }
  }

  suspend(): void {
    this.#watch.stop();
    // A page that has halted itself can stay on show.
    if (this.#realm && this.#realms.isPage) this.#realm.port.onmessage = null;
    else this.#realm?.close();
    this.#realm = null;
  }

  async startAgain(): Promise<void> {
    if (await this.#takeRealm()) this.#sendRounds();
  }

  runErrand(id: number, work: () => Promise<unknown>): void {
    const realm = this.#realm;
    void this.#errands
      .run(id, work)
      .then((outcome) => realm === this.#realm && this.#send({ type: 'reply', id, outcome }));
  }

  fetchFromHost(name: string): Promise<Fetched> {
    return this.#hostFiles.fetch(name);
  }

  async #follow(followUp: FollowUp, busyMs: number): Promise<void> {
    const builder = this.#builder as RoundBuilder;
    this.#limitBusy(busyMs);
    builder.busyMs = busyMs;
    this.#outbox.resetCaps();
    this.#errors?.forget();
    const round = await this.#addRound(builder.next(followUp));
    if (!round) return;
    this.#send({ type: 'round', round });
    this.#unfinished++;
    this.#watch.watch('active');
    this.#noteStarted();
  }

  #stop(): void {
    if (!this.#realm || this.#watch.looksBusy) return this.#reportHalt('asked');
    this.#send({ type: 'halt' });
    setTimeout(() => this.#reportHalt('asked'), HALT_WAIT_MS);
  }

  #release(): void {
    this.#isReleased = true;
    this.#outbox.discard();
    this.#watch.stop();
    this.#realm?.close();
    this.#realm = null;
    this.#builder?.begun.forEach((run) => run.release?.());
  }

  #reportHalt(reason: HaltReason, message?: string): void {
    const isBusy = isRunaway(reason) || this.#watch.isStuck;
    this.#watch.stop();
    if (this.#isReleased) return;
    const stuck = this.#loops?.explain(isBusy);
    this.#outbox.addNow({ type: 'halted', reason, message, stuck });
  }

  /** A page's own guards should trip first, since they leave the preview on show. */
  #limitBusy(busyMs: number): void {
    this.#watch.limitMs = busyMs + (this.#realms.isPage ? 500 : 0);
  }

  async #takeRealm(): Promise<Realm | null> {
    try {
      const realm = await this.#realms.take(() => !this.#isReleased, this.#job);
      this.#realm = realm;
      if (realm) realm.port.onmessage = ({ data }: MessageEvent<FromRealm>) => this.#receive(data);
      if (realm?.signals) this.#outbox.addNow({ type: 'signals', port: realm.signals });
      return realm;
    } catch (error) {
      this.#reportHalt('failed', (error as Error).message);
      return null;
    }
  }

  async #addRound(building: Promise<Round>): Promise<Round | null> {
    try {
      const round = await building;
      if (this.#isReleased) return null;
      this.#rounds.push(round);
      return round;
    } catch (thrown) {
      if (!isCompileFailure(thrown)) throw thrown;
      this.#errors?.add({ error: compileErrorOf(thrown) });
      this.#outbox.addNow({ type: 'idle' });
      return null;
    }
  }

  #sendRounds(): void {
    const { canAsk, globalValues, globalFunctions, busyMs, timeoutMs } = this.#job;
    const { program, page } = this.#builder as RoundBuilder;
    const { hooksName } = program;
    const settings = { hooksName, canAsk, globalValues, globalFunctions, busyMs, timeoutMs, page };
    this.#send({ type: 'start', settings, rounds: this.#rounds });
    this.#unfinished = this.#rounds.length;
    this.#watch.watch('active');
  }

  #noteStarted(): void {
    // A busy page would keep this thread from sending it later. For a worker it rides with the first output.
    if (!this.#realms.isPage) return this.#outbox.addSoon({ type: 'started' });
    this.#noteSuspect(this.#loops?.foresee());
    this.#outbox.addNow({ type: 'started' });
  }

  #noteSuspect(stuck: Explanation | undefined): void {
    if (stuck) this.#outbox.jumpQueue({ type: 'suspect', stuck });
  }

  #send(message: ToRealm): void {
    this.#realm?.port.postMessage(message);
  }

  #receive(message: FromRealm): void {
    switch (message.type) {
      case 'pong':
        return this.#watch.pong();
      case 'halted':
        this.suspend();
        return this.#reportHalt(message.reason);
      case 'idle':
        return this.#finishRound(message);
      case 'loop':
        return this.#loops?.note(message.site, message.isEntered);
      case 'call':
        return this.runErrand(message.id, () => {
          this.#outbox.addNow(message);
          return this.#errands.awaitHost(message.id);
        });
      case 'pack':
        return this.#builder?.begun.get(message.pack)?.receive?.(message.message);
      default:
        this.#relay?.take(message);
    }
  }

  #finishRound({ value: snapshot, isIncidental, returned }: IdleMessage): void {
    if (--this.#unfinished > 0) return;
    const value = snapshot
      ? { text: printSnapshot(snapshot, 2), snapshot, ...(isIncidental && { isIncidental }) }
      : undefined;
    this.#outbox.addNow({ type: 'idle', value, returned: returned ?? undefined });
    this.#realms.relax?.();
    this.#limitBusy(this.#job.busyMs);
    this.#watch.watch('idle');
  }
}
