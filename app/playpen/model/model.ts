// A playpen apart from its looks. Each part of its state has an owner; this joins them, and does what takes several.
import type { Direction, EditorDocument } from '../../editor/document.ts';
import type { Jump } from '../../editor/types.ts';
import type { RunOptions, RunResult } from '../../runner/index.ts';
import type { StepRequest } from '../../stepper/types.ts';
import type { Say } from '../../ui/labels.ts';
import { Notices } from '../../ui/notices.ts';
import type { Saving } from '../../ui/saving.ts';
import { Store } from '../../ui/store.ts';
import { Code } from './code.ts';
import { hasDebugger, mayBeFromRecording, reachesDebugger } from './debuggerStops.ts';
import { KeptStorage } from './keptStorage.ts';
import { Layout } from './layout.ts';
import { Live, liveOptions } from './live.ts';
import { Runs } from './runs.ts';
import { type Settings, type Texts, runOptionsFor, sameTexts } from './snippet.ts';
import { Solution } from './solution.ts';
import { Stepping } from './stepping.ts';
import { type TabRoles, tabToOpen } from './tabRoles.ts';

/** What the author has chosen for the interface. */
export interface Choices {
  say: Say;
  readOnly: boolean;
  /** False for an exercise, where finding the repair is the point. */
  offersFixes: boolean;
  canStep: boolean;
  /** In the step view, the reader guesses each line of output first. */
  predicts: boolean;
  /** The lint rules that are off, or true for all. */
  lintOff: true | string[];
}

export interface PlaypenHost {
  /** Read for each run. May throw to say why there can be none. */
  settings(): Settings;
  sandboxUrl?: string;
  /** Lets the reader allow an origin that was blocked. */
  grant?(origin: string): void;
  /** What takes the reader to a place in another snippet. */
  linkTo?(file: string, jump: Jump): (() => void) | undefined;
  /** The moment at which Step opens, when a link has named one. */
  firstStep?(): number | undefined;
  /** Called at each edit. Returns whether the texts are safely stored. */
  save(): boolean;
  /** The host shows a notice for as long as this fails. */
  saving: Saving;
  /** Asked before Reset, which false calls off. */
  mayReset?(): boolean;
  onResult?(result: RunResult): void;
}

/** `reader`: asked for. `check`: asked for, with the checks. `auto` and `live` are not asked for. */
export type RunKind = 'reader' | 'check' | 'auto' | 'live';

export class PlaypenModel extends Store<Choices> {
  readonly host: PlaypenHost;
  readonly code: Code;
  readonly runs: Runs;
  readonly notices = new Notices();
  readonly solution = new Solution();
  readonly stepping = new Stepping();
  readonly storage = new KeptStorage();
  readonly layout = new Layout();
  readonly live = new Live(() => this.start('live'));
  /** Whether what the latest run stores is the reader's. */
  #keepsStorage = false;

  constructor(original: Texts, say: Say, host: PlaypenHost) {
    super({ say, readOnly: false, offersFixes: true, canStep: true, predicts: false, lintOff: [] });
    this.host = host;
    this.code = new Code(original, { onChange: () => host.save(), onEdit: () => this.#afterEdit() });
    this.runs = new Runs(
      (...words) => this.get().say(...words),
      (error) => this.wordsFor(error),
      host.sandboxUrl,
    );
    this.runs.onStorage = (items) => this.#keepsStorage && this.storage.keep(items);
    this.code.watch('texts', (now, before) => {
      this.solution.hide();
      // A record belongs to the text that ran.
      if (!sameTexts(now, before)) this.stepping.stop();
    });
    this.solution.watch('isShown', () => {
      this.stepping.stop();
      // The solution may have files that the learner has not.
      const { tab, texts, roles } = this.code.get();
      if (!(tab in this.shownTexts)) this.code.set({ tab: tabToOpen(undefined, texts, roles), jump: null });
    });
  }

  get isSolutionInEditor(): boolean {
    return this.solution.covers(this.code.get().tab);
  }

  /** The document that the editor shows: the open tab's, or the solution's. */
  get document(): EditorDocument {
    return this.isSolutionInEditor ? this.solution.documentOf(this.code.get().tab) : this.code.document;
  }

  /** What the editor shows, and Run runs. */
  get shownTexts(): Texts {
    const { texts } = this.code.get();
    const solution = this.solution.get();
    return solution.isShown ? { ...texts, ...solution.texts } : texts;
  }

  /** Faulty settings are reported by the run that needs them. */
  get settings(): Settings {
    try {
      return this.host.settings();
    } catch {
      return {};
    }
  }

  /** Whether the reader may change the open tab. */
  get isEditable(): boolean {
    return this.mayEdit(this.code.get().tab);
  }

  mayEdit(tab: string): boolean {
    return !this.get().readOnly && !this.solution.get().isShown && this.code.mayEdit(tab);
  }

  /** Whether every tab is as it was for the latest run. */
  get isAsRun(): boolean {
    const { ranTexts } = this.runs.get();
    return ranTexts !== null && sameTexts(ranTexts, this.shownTexts);
  }

  /** Shows other code. `source` names it, if it is stored. */
  open(source: string | undefined, texts: Texts, original: Texts, roles?: TabRoles): void {
    this.notices.dismiss();
    this.code.open(source, texts, original, roles);
  }

  toggleSolution(): void {
    this.runs.clear();
    this.solution.set({ isShown: !this.solution.get().isShown });
    const { tab, roles } = this.code.get();
    const covered = Object.keys(this.solution.get().texts ?? {}).filter(
      (name) => !roles.hidden.includes(name),
    );
    const next = this.solution.get().isShown && !covered.includes(tab) ? (covered[0] ?? tab) : tab;
    this.code.set({ tab: next, jump: null });
  }

  travel(direction: Direction): void {
    if (this.isEditable) this.code.travel(direction);
  }

  save(): void {
    const { say, readOnly } = this.get();
    if (readOnly) return;
    if (this.host.save()) this.notices.flash(say('saved'));
    else if (!this.host.saving.get().isFailing) this.notices.flash(say('saveFailed'));
  }

  /** An error in a reader's words. After a deploy only a reload can mend a failed download, if that loses nothing. */
  wordsFor(error: Error): string {
    const [, failure] = /^(Playpen could not load .*?): /.exec(error.message) ?? [];
    if (!failure) return error.message;
    console.warn(error);
    return `${failure}. ${!this.code.isEdited || this.host.save() ? this.get().say('mayReload') : ''}`;
  }

  /** An edit that this overwrites can be had back until the next one is made. */
  replaceTexts(texts: Texts, announcement: string): void {
    const before = this.code.get().texts;
    const undo = (): void => {
      this.code.change(before);
      this.notices.dismiss();
    };
    if (this.code.isEdited)
      this.notices.show({
        text: announcement,
        endsOnEdit: true,
        actions: [{ label: this.get().say('undo'), act: undo }],
      });
    this.solution.hide();
    this.code.replace(texts);
  }

  reset(): void {
    if (this.host.mayReset?.() === false) return;
    this.replaceTexts(this.code.get().original, this.get().say('wasReset'));
    this.clearRun();
  }

  /** Ends the run too, whose page would only store it all again. */
  clearStorage(): void {
    const { say } = this.get();
    const before = this.storage.get().items;
    const replaceWith = (items: Record<string, string>): void => {
      this.clearRun();
      this.storage.keep(items);
      this.notices.dismiss();
    };
    replaceWith({});
    this.notices.show({
      text: say('storageCleared'),
      endsOnEdit: true,
      actions: [{ label: say('undo'), act: () => replaceWith(before) }],
    });
  }

  /** Ends and forgets the run, and any that is about to start. */
  clearRun(): void {
    this.live.cancel();
    this.stepping.stop();
    this.runs.clear();
  }

  async run(kind: RunKind, request?: StepRequest | null): Promise<RunResult> {
    this.live.cancel();
    // The solution is never checked, or the host would take it for the learner's success.
    if (kind === 'check') this.solution.hide();
    const texts = this.shownTexts;
    const stopsAtDebugger =
      request === undefined && kind === 'reader' && this.get().canStep && hasDebugger(texts);
    const stepRequest = request ?? (stopsAtDebugger ? { to: 'debugger' } : null);
    this.stepping.set({ request: stepRequest, step: null });
    const prepare = (): RunOptions => {
      const options = runOptionsFor(texts, this.host.settings());
      const checks = kind === 'check' ? options.checks : undefined;
      // Checks start from empty storage, and leave the reader's alone.
      const storage = options.env === 'dom' && checks === undefined ? this.storage.latest() : undefined;
      this.#keepsStorage = storage !== undefined && !this.solution.get().isShown;
      return {
        ...options,
        checks,
        storage,
        givesKeys: kind === 'reader' && !stepRequest,
        ...(stepRequest && { timeline: true }),
        ...(kind === 'live' && liveOptions(options, this.runs, this.get().say('liveHeld'))),
      };
    };
    const result = await this.runs.run(texts, prepare, kind === 'reader' || kind === 'check');
    // A plain Run must not fail for a `debugger` that it never came to.
    const isUnreached = stopsAtDebugger && !this.stepping.get().step && this.runs.get().result === result;
    if (isUnreached && result.errors.some(mayBeFromRecording) && !reachesDebugger(result.timeline))
      return this.run(kind, null);
    this.host.onResult?.(result);
    return result;
  }

  /** For buttons and keys: a run that cannot start has already said why in the console. */
  start(kind: RunKind = 'reader'): void {
    this.run(kind).catch(() => null);
    if (kind === 'reader' || kind === 'check') this.runs.drawAttention();
  }

  /** Records a run, unless the one on show has its record. */
  stepTo(request: StepRequest, kind: RunKind = 'reader'): void {
    const { timeline, isOutdated } = this.runs.get();
    const isRecorded = timeline && this.isAsRun && !isOutdated;
    if (isRecorded && (this.stepping.get().step || request.to !== 'moment')) this.stepping.set({ request });
    else this.run(kind, request).catch(() => this.stepping.stop());
  }

  #afterEdit(): void {
    if (this.notices.get().notice?.endsOnEdit) this.notices.dismiss();
    this.live.runSoon();
  }
}
