// One run as the host sees it: from asking for a frame until its scope is gone.
import type { FollowUp, Job, Kept } from '../../../worker/protocol/job.ts';
import { type FrameEvent, isRunaway } from '../../../worker/protocol/messages.ts';
import type { LibraryName } from '../../../worker/protocol/packs.ts';
import type { Answer, Outcome, Question } from '../../../worker/protocol/results.ts';
import type { Loss } from '../sandbox/liveness.ts';
import type { Stage } from '../sandbox/stage.ts';
import type { FrameClient, SandboxFrame } from '../sandbox/frame.ts';
import { lazy } from '../loading/lazy.ts';
import { cloneOf, limitsOf } from './options.ts';
import { LIBRARY_LOADERS, packsFor } from '../loading/packLoaders.ts';
import { PageCount, TOO_MANY_PAGES } from './pageCount.ts';
import { assetUrlsOf, jobForPage } from './siteOptions.ts';
import type { Supplier } from '../files/supplier.ts';
import { PendingResult, type Settled } from './pendingResult.ts';
import type { RecordReader } from '../timeline/recordReader.ts';
import type { EndedBy, RoundOptions, RunOptions } from '../types.ts';
import { type Sign, verdictOn } from './verdict.ts';
import { endAftermath, excuseSilence, expectAftermath } from '../sandbox/watchdog.ts';

/** How long a stopped run waits for the output that is still on its way, if its frame says nothing sooner. */
const FLUSH_WAIT_MS = { worker: 150, dom: 400 };
/** The longest that other runs are left to wait for a stopped page's guard. */
const MAX_FREEZE_MS = 5000;
/** The same for a live page's. */
const MAX_HOLD_MS = 60_000;

/** After this, an error goes without its explanation. */
const EXPLAINER_WAIT_MS = 3000;
/** The most that the first explanation, by code that is still cold, may take off the clock. */
const EXPLAINING_MS = 1000;

const loadRecord = lazy('its timeline', () => import('../timeline/recordReader.ts'));

const loadSupplier = lazy('its loader of files', () => import('../files/supplier.ts'));

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

let lastId = 0;

export class Run implements FrameClient {
  readonly result: Promise<Settled>;
  readonly #id = ++lastId;
  readonly #homeJob: Job;
  readonly #assetUrls: Map<string, string>;
  readonly #pages = new PageCount();
  readonly #options: RunOptions;
  readonly #stage: Stage;
  readonly #first: PendingResult;
  readonly #over = new AbortController();
  /** That of the page on show. */
  #job: Job;
  #supplier?: Supplier;
  /** Whether the page that is loading takes the focus from the one before it. */
  #inheritsFocus = false;
  #round: PendingResult;
  #queue: Promise<unknown>;
  #frame: SandboxFrame | null = null;
  #phase: 'opening' | 'sent' | 'started' = 'opening';
  #endingBy: EndedBy | null = null;
  #mayReopen = true;
  #hasDialog = false;
  #record?: RecordReader;
  #isAsking = false;
  #hasSentExplainer = false;
  #onNextReport?: () => void;

  constructor({ home, opening: job }: { home: Job; opening: Job }, options: RunOptions, stage: Stage) {
    this.#homeJob = home;
    this.#job = job;
    this.#assetUrls = assetUrlsOf(options);
    this.#options = options;
    this.#stage = stage;
    this.#round = this.#first = new PendingResult(
      options,
      job,
      { checks: job.checks !== null, values: job.values, storage: options.storage },
      () => this.end('timeoutMs'),
    );
    this.result = this.#first.settled;
    this.#queue = this.result.catch(() => null).then(() => stage.settle?.());
    this.#obey(options.signal, this.#over.signal);
    if (!this.#isOver) void this.#open();
  }

  get #isOver(): boolean {
    return this.#over.signal.aborted;
  }

  /** Takes its turn after whatever the run is doing now. */
  follow(followUp: FollowUp, given: RoundOptions): Promise<Settled> {
    const settled = this.#queue.then(async () => {
      if (!this.#job.keepAlive) throw new Error(`${followUp.type}() needs a run made with keepAlive: true`);
      await this.#frame?.install(packsFor(this.#job, followUp.type === 'evaluate' ? followUp.code : ''));
      if (this.#isOver || this.#endingBy)
        throw new Error(
          `${followUp.type}() needs a live run, and the last one has ended. Run the code again.`,
        );
      const { onOutput, onPrompt } = this.#options;
      const round = new PendingResult(
        { onOutput, onPrompt, ...given },
        limitsOf(given, this.#job),
        { checks: false, values: false },
        () => this.end('timeoutMs'),
      );
      const roundOver = new AbortController();
      this.#round = round;
      this.#frame?.send({ type: 'follow', run: this.#id, followUp, busyMs: round.limits.busyMs });
      this.#obey(given.signal, roundOver.signal);
      return round.settled.finally(() => roundOver.abort());
    });
    this.#queue = settled.catch(() => null);
    return settled;
  }

  end(by: EndedBy): void {
    if (by === 'run' || by === 'dispose') this.#first.isMuted = this.#round.isMuted = true;
    if (this.#isOver || this.#endingBy) return;
    this.#endingBy = by;
    this.#round.deadline.pause();
    if (this.#phase === 'opening') return this.#judge('asked');
    // A page that is about to be replaced will get no chance to answer.
    if (this.#first.isMuted && this.#job.env === 'dom') return this.#giveUpWaiting();
    this.#frame?.send({ type: 'stop', run: this.#id });
    setTimeout(() => this.#giveUpWaiting(), FLUSH_WAIT_MS[this.#job.env]);
  }

  get progress(): FrameClient['progress'] {
    if (this.#phase !== 'started') return 'waiting';
    return this.#round.isSettled ? 'settled' : 'running';
  }

  get holdMs(): number {
    if (this.#job.env === 'worker' || this.#phase !== 'started') return 0;
    return this.#hasDialog ? Infinity : Math.min(this.#round.limits.busyMs, MAX_HOLD_MS);
  }

  onStuck(): void {
    this.#judge('busy');
    this.#frame?.close();
  }

  onLost(loss: Loss): void {
    if (this.#phase !== 'started' && this.#mayReopen && !this.#endingBy) {
      // The frame was dead before any code ran, so a new one can take the run over.
      this.#mayReopen = false;
      return void this.#open();
    }
    this.#judge(loss);
  }

  onEvents(events: FrameEvent[]): void {
    this.#onNextReport?.();
    for (const event of events) if (!this.#isOver) this.#handle(event);
  }

  #obey(signal: AbortSignal | undefined, until: AbortSignal): void {
    if (signal?.aborted) this.end('signal');
    else signal?.addEventListener('abort', () => this.end('signal'), { signal: until });
  }

  async #open(): Promise<void> {
    this.#phase = 'opening';
    const frame = (this.#frame = this.#stage.open());
    try {
      frame.attach(this.#id, this);
      const packs = packsFor(this.#job, this.#job.code);
      if (this.#job.timeline) await Promise.all([this.#openRecord(), frame.install(packs)]);
      else if (!frame.has(packs)) await frame.install(packs);
      if (this.#isOver || frame !== this.#frame) return;
      this.#phase = 'sent';
      frame.send({ type: 'start', run: this.#id, job: this.#job });
    } catch (error) {
      if (frame !== this.#frame) return;
      this.#first.fail(error);
      this.#judge('failed');
    }
  }

  async #openRecord(): Promise<void> {
    this.#record = new (await loadRecord()).RecordReader();
    this.#first.timeline = this.#record.timeline;
  }

  #handle(event: FrameEvent): void {
    const round = this.#round;
    switch (event.type) {
      case 'started':
        this.#phase = 'started';
        if (this.#job.env === 'dom') endAftermath();
        if (this.#inheritsFocus) this.#focus();
        return this.#resumeClock();
      case 'suspect':
        round.stuck = event.stuck;
        return;
      case 'idle':
        if (this.#endingBy) return;
        this.#round = this.#first;
        round.finish(event);
        return this.#judge('idle');
      case 'halted':
        if (event.reason === 'failed')
          round.fail(new Error(`Playpen's sandbox could not start: ${event.message}`));
        round.stuck = event.stuck;
        return this.#judge(event.reason);
      case 'unexplained':
        return void this.#sendExplainer();
      case 'wanted':
        return void this.#lend(event.library);
      case 'fetch':
        return void this.#supply(event.name);
      case 'navigate':
        return this.#navigate(event.url, event.kept);
      case 'keys':
        return this.#handOverKeys(event.wanted);
      case 'recorded':
        if (!this.#record?.add(event.chunk)) return;
        this.#first.timeline = this.#record.timeline;
        return round.tell({ type: 'timeline', timeline: this.#first.timeline });
      case 'ask':
        return void this.#ask(event.question);
      case 'replayed':
        return round.deadline.refund(event.ms);
      case 'signals':
        return this.#listenForDialogs(event.port);
      case 'call':
        return void this.#callHost(event.id, event.name, event.args);
      case 'resize':
        return this.#stage.resize?.(event.height);
      default:
        round.add(event);
    }
  }

  async #supply(name: string): Promise<void> {
    const frame = this.#frame;
    const fetched = await loadSupplier().then(
      ({ Supplier }) =>
        (this.#supplier ??= new Supplier(this.#assetUrls, Object.values(this.#job.imports))).supply(name),
      ({ message }: Error) => ({ problem: message }),
    );
    if (!this.#isOver) frame?.send({ type: 'fetched', run: this.#id, name, fetched });
  }

  /** The same run goes on in a new frame. */
  #navigate(url: string, kept: Kept): void {
    const page = this.#job.env === 'dom' ? jobForPage(this.#homeJob, url, kept) : undefined;
    if (!page || this.#endingBy) return;
    if (!this.#pages.add()) {
      this.#round.add({ type: 'error', error: TOO_MANY_PAGES });
      this.#round.finish({ type: 'idle' });
      return this.#judge('quit');
    }
    // A line at the prompt ends with its page.
    if (this.#round !== this.#first) this.#round.finish({ type: 'idle' });
    this.#round = this.#first;
    this.#first.deadline.pause();
    this.#job = page.job;
    this.#hasSentExplainer = false;
    this.#inheritsFocus = this.#frame?.hasFocus ?? false;
    this.#frame?.detach(this.#id);
    this.#first.tell({ type: 'navigated', path: page.path });
    void this.#open();
  }

  #focus(): boolean {
    const hasFocus = this.#stage.focus?.() ?? false;
    if (hasFocus) this.#frame?.send({ type: 'focus', run: this.#id });
    return hasFocus;
  }

  /** A page is given the keys only as it loads, so that it cannot take them back whenever it likes. */
  #handOverKeys(isWanted: boolean): void {
    if (!isWanted) return this.#stage.blur?.();
    if (this.#options.givesKeys && !this.#first.isSettled) this.#focus();
    this.#first.tell({ type: 'keys' });
  }

  #listenForDialogs(port: MessagePort): void {
    this.#over.signal.addEventListener('abort', () => port.close());
    port.onmessage = ({ data }) => {
      this.#hasDialog = data === true;
      if (this.#hasDialog) return this.#round.deadline.pause();
      excuseSilence();
      this.#resumeClock();
    };
  }

  /** A page that does not answer may be stuck in a loop until its guard trips, or for good. */
  #giveUpWaiting(): void {
    if (this.#isOver) return;
    const { env, busyMs } = this.#job;
    const guardWillTrip = this.#endingBy !== 'timeoutMs' && busyMs <= MAX_FREEZE_MS;
    this.#judge('silent');
    if (env !== 'dom') return;
    this.#frame?.close();
    expectAftermath(guardWillTrip ? busyMs : 0);
  }

  #resumeClock(): void {
    if (!this.#round.isSettled && !this.#endingBy) this.#round.deadline.resume();
  }

  async #ask(question: Question): Promise<void> {
    if (this.#endingBy) return;
    this.#round.deadline.pause();
    this.#isAsking = true;
    let given: Answer | undefined;
    try {
      given = await this.#round.options.onPrompt?.(question);
    } catch (error) {
      reportError(error);
    }
    if (this.#isOver) return;
    const text = given == null || given === false ? null : String(given);
    const answer = question.kind === 'confirm' ? Boolean(given) : text;
    this.#isAsking = false;
    this.#resumeClock();
    this.#frame?.send({ type: 'answer', run: this.#id, answer });
  }

  /** The wait is not the snippet's doing, and so is free. */
  async #sendExplainer(): Promise<void> {
    if (this.#hasSentExplainer) return;
    this.#hasSentExplainer = true;
    this.#round.deadline.pause();
    await Promise.race([this.#frame?.install(['explain']).catch(() => null), pause(EXPLAINER_WAIT_MS)]);
    if (this.#isOver) return;
    this.#frame?.send({ type: 'proceed', run: this.#id });
    await Promise.race([
      new Promise<void>((resolve) => (this.#onNextReport = resolve)),
      pause(EXPLAINING_MS),
    ]);
    if (!this.#isOver && this.#phase === 'started' && !this.#hasDialog && !this.#isAsking)
      this.#resumeClock();
  }

  async #lend(name: LibraryName): Promise<void> {
    try {
      const { default: source } = await LIBRARY_LOADERS[name]();
      this.#frame?.send({ type: 'lend', name, source });
    } catch (error) {
      this.#round.fail(error);
      this.#judge('failed');
    }
  }

  async #callHost(id: number, name: string, args: unknown[]): Promise<void> {
    if (this.#endingBy || !this.#job.globalFunctions.includes(name)) return;
    let outcome: Outcome;
    try {
      const hostFunction = this.#options.globals?.[name] as (...args: unknown[]) => unknown;
      outcome = { ok: true, value: cloneOf(`The result of ${name}()`, await hostFunction(...args)) };
    } catch (thrown) {
      const { name, message } = thrown instanceof Error ? thrown : new Error(String(thrown));
      outcome = { ok: false, name, message };
    }
    if (!this.#isOver) this.#frame?.send({ type: 'return', run: this.#id, id, outcome });
  }

  #judge(sign: Sign): void {
    const { limits, isSettled: hasResult } = this.#round;
    const verdict = verdictOn(sign, { job: this.#job, limits, hasResult, askedBy: this.#endingBy });
    if (!verdict || this.#isOver) return;
    this.#over.abort();
    if (this.#job.env === 'dom' && isRunaway(sign)) expectAftermath(0);
    // A page that is being replaced stays on show until its frame goes.
    if (!this.#first.isMuted || this.#job.env === 'worker')
      this.#frame?.send({ type: 'release', run: this.#id });
    this.#frame?.detach(this.#id);
    const by = verdict.by ?? (hasResult ? undefined : 'stop');
    if (by) this.#round.cutShort(by, verdict.cause);
    this.#first.tell({ type: 'ended', by });
  }
}
