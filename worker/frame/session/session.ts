// One run, from its first step to its end. It outlives its realm when a question forces a replay.
import { isCompileFailure } from '../compile/program.ts';
import { printSnapshot } from '../text/print.ts';
import type { Answer, FollowUp, FrameEvent, Job, Outcome, Snapshot } from '../../protocol.ts';
import type { FromRealm, RealmSettings, Step, Tape, ToRealm } from '../../wire/messages.ts';
import { BusyWatch } from './busyWatch.ts';
import { compileErrorOf } from '../text/entries.ts';
import { ErrandRunner } from './errandRunner.ts';
import { Findings } from './findings.ts';
import { Outbox } from './outbox.ts';
import type { InstalledPacks } from '../pack.ts';
import type { Realm, RealmSource } from '../realms.ts';
import { StepBuilder } from './stepBuilder.ts';

/** How long a stopped realm gets to send its last findings. */
const HALT_WAIT_MS = 15;

type Closed = Extract<FrameEvent, { type: 'closed' }>;

function blankTape(): Tape {
  return {
    seed: [...crypto.getRandomValues(new Int32Array(4))],
    clock: [],
    entropy: [],
    order: [],
    answers: [],
    timeOrigin: null,
  };
}

export class Session {
  readonly #job: Job;
  readonly #realms: RealmSource;
  readonly #packs: InstalledPacks;
  readonly #outbox: Outbox;
  readonly #errands: ErrandRunner;
  readonly #watch: BusyWatch;
  readonly #onClosed: () => void;
  readonly #steps: Step[] = [];
  #builder?: StepBuilder;
  #findings?: Findings;
  #realm: Realm | null = null;
  #tape: Tape | null = null;
  /** Steps that the present realm has yet to finish; more than one during a replay. */
  #unfinished = 0;
  #closed = false;

  constructor(
    job: Job,
    realms: RealmSource,
    packs: InstalledPacks,
    post: (events: FrameEvent[]) => void,
    onClosed: () => void,
  ) {
    this.#job = job;
    this.#realms = realms;
    this.#packs = packs;
    this.#onClosed = onClosed;
    this.#outbox = new Outbox(post);
    this.#errands = new ErrandRunner((event) => this.#outbox.addNow(event));
    this.#watch = new BusyWatch(
      () => this.#send({ type: 'ping' }),
      () => this.#close({ type: 'closed', reason: 'busy' }),
    );
    this.#limitBusy(job.busyMs);
  }

  async start(): Promise<void> {
    const realm = await this.#takeRealm();
    if (!realm) return;
    const builder = (this.#builder = new StepBuilder(
      this.#job,
      this.#packs,
      realm.traits.stackHasLines,
      (event) => this.#outbox.add(event),
    ));
    this.#findings = new Findings(this.#job, builder.program, this.#outbox);
    const step = this.#compile(() => builder.first());
    if (!step) return this.#close({ type: 'closed', reason: 'stopped' });
    if (this.#job.canAsk && builder.program.mayAsk) this.#tape = blankTape();
    this.#send({ type: 'start', settings: this.#settings(), steps: [step] });
    this.#noteStarted(step);
  }

  follow(followUp: FollowUp, busyMs: number): void {
    this.#limitBusy(busyMs);
    (this.#builder as StepBuilder).busyMs = busyMs;
    this.#outbox.resetCaps();
    const step = this.#compile(() => (this.#builder as StepBuilder).next(followUp));
    if (!step) return;
    this.#send({ type: 'step', step });
    this.#noteStarted(step);
  }

  async answer(answer: Answer): Promise<void> {
    this.#tape?.answers.push(answer);
    if (!(await this.#takeRealm())) return;
    this.#send({ type: 'start', settings: this.#settings(), steps: this.#steps });
    this.#unfinished = this.#steps.length;
    this.#watch.watch('active');
  }

  hostReturned(id: number, outcome: Outcome): void {
    this.#errands.hostReturned(id, outcome);
  }

  stop(): void {
    const closed: Closed = { type: 'closed', reason: 'stopped' };
    if (!this.#realm || this.#watch.looksBusy) return this.#close(closed);
    this.#outbox.flush();
    this.#send({ type: 'halt' });
    setTimeout(() => this.#close(closed), HALT_WAIT_MS);
  }

  /** A page's own guards should trip first, since they leave the preview on show. */
  #limitBusy(busyMs: number): void {
    this.#watch.limitMs = busyMs + (this.#realms.isPage ? 500 : 0);
  }

  async #takeRealm(): Promise<Realm | null> {
    try {
      const realm = await this.#realms.take(() => !this.#closed);
      this.#realm = realm;
      if (realm) realm.port.onmessage = ({ data }: MessageEvent<FromRealm>) => this.#receive(data);
      if (realm?.signals) this.#outbox.addNow({ type: 'signals', port: realm.signals });
      return realm;
    } catch (error) {
      this.#close({ type: 'closed', reason: 'failed', message: (error as Error).message });
      return null;
    }
  }

  #compile(build: () => Step): Step | null {
    try {
      return build();
    } catch (thrown) {
      if (!isCompileFailure(thrown)) throw thrown;
      this.#outbox.add({ type: 'error', error: compileErrorOf(thrown) });
      this.#outbox.addNow({ type: 'done' });
      return null;
    }
  }

  #settings(): RealmSettings {
    const { canAsk, globalValues, globalFunctions, busyMs, timeoutMs, html, css } = this.#job;
    const { hooksName } = (this.#builder as StepBuilder).program;
    return {
      hooksName,
      tape: this.#tape,
      canAsk,
      globalValues,
      globalFunctions,
      busyMs,
      timeoutMs,
      html,
      css,
    };
  }

  #noteStarted(step: Step): void {
    if (this.#tape) this.#steps.push(step);
    this.#unfinished++;
    // A busy page would keep this thread from sending it later. For a worker it rides with the first output.
    if (this.#realms.isPage) this.#outbox.addNow({ type: 'started' });
    else this.#outbox.addSoon({ type: 'started' });
    this.#watch.watch('active');
  }

  #send(message: ToRealm): void {
    this.#realm?.port.postMessage(message);
  }

  #receive(message: FromRealm): void {
    switch (message.type) {
      case 'pong':
        return this.#watch.pong();
      case 'halted':
        return this.#close({ type: 'closed', reason: 'stopped' }, true);
      case 'tripped':
        return this.#close({ type: 'closed', reason: message.reason }, true);
      case 'done':
        return this.#finishStep(message.value, message.returned);
      case 'ask':
        this.#tape = message.tape;
        this.#dropRealm(true);
        return this.#outbox.addNow({ type: 'ask', question: message.question });
      case 'errand': {
        const realm = this.#realm;
        const reply = (outcome: Outcome): unknown =>
          realm === this.#realm && this.#send({ type: 'reply', id: message.id, outcome });
        return void this.#errands.run(message.id, message.errand).then(reply);
      }
      case 'pack':
        return this.#builder?.deliver(message.pack, message.message);
      default:
        this.#findings?.take(message);
    }
  }

  #finishStep(snapshot: Snapshot | null, returned: Outcome | null): void {
    if (--this.#unfinished > 0) return;
    const value = snapshot ? { text: printSnapshot(snapshot, 2), snapshot } : undefined;
    this.#outbox.addNow({ type: 'done', value, returned: returned ?? undefined });
    this.#realms.relax?.();
    this.#limitBusy(this.#job.busyMs);
    if (this.#job.keepAlive || this.#realms.isPage) this.#watch.watch('idle');
    else this.#close({ type: 'closed', reason: 'stopped' });
  }

  /** A page that has halted itself can stay on show. */
  #dropRealm(hasHalted: boolean): void {
    this.#watch.stop();
    if (this.#realm && hasHalted && this.#realms.isPage) this.#realm.port.onmessage = null;
    else this.#realm?.close();
    this.#realm = null;
  }

  #close(closed: Closed, hasHalted = false): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#outbox.addNow(closed);
    this.#dropRealm(hasHalted);
    this.#errands.cancel();
    this.#onClosed();
  }
}
