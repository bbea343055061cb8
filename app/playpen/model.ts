// A playpen apart from its looks: its texts, its settings and what can be done with them.
import type { Direction, EditorDocument } from '../editor/document.ts';
import type { Jump } from '../editor/types.ts';
import type { LiveEvent, RunOptions, RunResult } from '../runner/index.ts';
import { Documents } from './documents.ts';
import { recallTab, rememberTab } from './openTab.ts';
import type { Say } from './labels.ts';
import { Runs } from './runs.ts';
import type { Saving } from './saving.ts';
import { type Settings, type Texts, runOptionsFor, sameTexts } from './snippet.ts';
import { type ShownStep, type StepRequest, hasDebugger, isFromStrain, reachesDebugger } from './stepping.ts';
import { Store } from './store.ts';

export interface Notice {
  text: string;
  endsOnEdit?: boolean;
  actions: { label: string; act(): void }[];
}

export interface PlaypenState {
  texts: Texts;
  /** What Reset goes back to. */
  original: Texts;
  tab: string;
  jump: Jump | null;
  /** The texts that the console's results belong to; marks are shown only while they still apply. */
  ranTexts: Texts | null;
  notice: Notice | null;
  /** A few words that go away by themselves. */
  flash: string;
  say: Say;
  readOnly: boolean;
  solution: string | undefined;
  showsSolution: boolean;
  /** Rerun as the reader types. */
  isLive: boolean;
  /** False for an exercise, where finding the repair is the point. */
  offersFixes: boolean;
  canStep: boolean;
  /** In the step view, the reader guesses each line of output first. */
  predicts: boolean;
  /** Null while the step view is shut. */
  stepRequest: StepRequest | null;
  step: ShownStep | null;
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

const NOT_STEPPING = { stepRequest: null, step: null };
const LIVE_DELAY_MS = 500;
const FLASH_MS = { least: 2000, perCharacter: 80 };
/** Has a document of its own, so that the learner's history never holds it. */
const SOLUTION = 'solution';

/** `reader`: asked for. `check`: asked for, with the checks. `auto` and `live` are not asked for. */
export type RunKind = 'reader' | 'check' | 'auto' | 'live';

export class PlaypenModel extends Store<PlaypenState> {
  readonly runs: Runs;
  readonly host: PlaypenHost;
  readonly #documents = new Documents();
  #source: string | undefined;
  #liveTimer: ReturnType<typeof setTimeout> | undefined;
  #flashTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(original: Texts, say: Say, host: PlaypenHost) {
    super({
      texts: original,
      original,
      tab: 'main',
      jump: null,
      ranTexts: null,
      notice: null,
      flash: '',
      say,
      readOnly: false,
      solution: undefined,
      showsSolution: false,
      isLive: false,
      offersFixes: true,
      canStep: true,
      predicts: false,
      ...NOT_STEPPING,
      lintOff: [],
    });
    this.host = host;
    this.runs = new Runs(
      (...words) => this.get().say(...words),
      (error) => this.wordsFor(error),
      host.sandboxUrl,
    );
    this.#documents.follow(original);
  }

  override set(changes: Partial<PlaypenState>): void {
    const { texts, solution, tab = this.get().tab } = changes;
    this.#documents.follow({ ...texts, [SOLUTION]: solution ?? this.get().solution ?? '' });
    if (tab !== this.get().tab && this.#source !== undefined) rememberTab(this.#source, tab);
    // A record belongs to the text that ran.
    const isOtherCode =
      (texts && !sameTexts(texts, this.get().texts)) ||
      (changes.showsSolution ?? this.get().showsSolution) !== this.get().showsSolution;
    super.set({ ...(isOtherCode && NOT_STEPPING), ...changes });
  }

  /** Shows other code, with the histories, carets and open tab that it had. `source` names it, if it is stored. */
  open(source: string | undefined, texts: Texts, original: Texts): void {
    const tab = source === undefined ? 'main' : recallTab(source);
    this.#source = source;
    this.#documents.open(source);
    this.set({ texts, original, tab: Object.hasOwn(texts, tab) ? tab : 'main', jump: null, notice: null });
  }

  /** The code on show is stored under another name from now on, and takes its histories along. */
  moveTo(source: string): void {
    this.#source = source;
    this.#documents.moveTo(source);
    rememberTab(source, this.get().tab);
  }

  /** The name of the document on show. */
  get shownName(): string {
    const { tab, showsSolution } = this.get();
    return showsSolution && tab === 'main' ? SOLUTION : tab;
  }

  get document(): EditorDocument {
    return this.#documents.get(this.shownName);
  }

  /** Faulty settings are reported by the run that needs them. */
  get settings(): Settings {
    try {
      return this.host.settings();
    } catch {
      return {};
    }
  }

  get isEditable(): boolean {
    return !this.get().readOnly && !this.get().showsSolution;
  }

  get isEdited(): boolean {
    return !sameTexts(this.get().texts, this.get().original);
  }

  /** Whether every tab is as it was for the latest run. */
  get isAsRun(): boolean {
    const { ranTexts } = this.get();
    return ranTexts !== null && sameTexts(ranTexts, this.shownTexts);
  }

  /** What the editor shows, and Run runs. */
  get shownTexts(): Texts {
    const { texts, solution, showsSolution } = this.get();
    return showsSolution ? { ...texts, main: solution ?? '' } : texts;
  }

  toggleSolution(): void {
    this.runs.clear();
    this.set({ showsSolution: !this.get().showsSolution, tab: 'main', jump: null });
  }

  /** Changes the texts without counting that as an edit. */
  showTexts(texts: Texts): void {
    this.set({ texts, showsSolution: false, tab: this.get().tab in texts ? this.get().tab : 'main' });
  }

  setTexts(texts: Texts): void {
    this.showTexts(texts);
    this.host.save();
  }

  edit(name: string, text: string): void {
    this.#editAll({ ...this.get().texts, [name]: text });
  }

  travel(direction: Direction): void {
    const { tab, texts } = this.get();
    if (this.isEditable && this.document.next(direction))
      this.#editAll(this.#documents.travel(direction, tab, texts));
  }

  renameTab(from: string, to: string): void {
    const renamed = Object.entries(this.get().texts).map(([name, text]) => [name === from ? to : name, text]);
    const texts = Object.fromEntries(renamed) as Texts;
    this.#documents.rename(from, to);
    this.set({ texts, tab: to });
    this.#editAll(texts);
  }

  save(): void {
    const { say, readOnly } = this.get();
    if (readOnly) return;
    if (this.host.save()) this.flash(say('saved'));
    else if (!this.host.saving.get().isFailing) this.flash(say('saveFailed'));
  }

  /** An error in a reader's words. After a deploy only a reload can mend a failed download, if that loses nothing. */
  wordsFor(error: Error): string {
    const [, failure] = /^(Playpen could not load .*?): /.exec(error.message) ?? [];
    if (!failure) return error.message;
    console.warn(error);
    return `${failure}. ${!this.isEdited || this.host.save() ? this.get().say('mayReload') : ''}`;
  }

  flash(text: string): void {
    clearTimeout(this.#flashTimer);
    this.set({ flash: text });
    const ms = Math.max(FLASH_MS.least, text.length * FLASH_MS.perCharacter);
    this.#flashTimer = setTimeout(() => this.set({ flash: '' }), ms);
  }

  #editAll(texts: Texts): void {
    if (this.get().notice?.endsOnEdit) this.set({ notice: null });
    this.setTexts(texts);
    clearTimeout(this.#liveTimer);
    if (this.get().isLive) this.#liveTimer = setTimeout(() => this.start('live'), LIVE_DELAY_MS);
  }

  /** An edit that this overwrites can be had back until the next one is made. */
  replaceTexts(texts: Texts, announcement: string): void {
    const { texts: before, say, tab } = this.get();
    const undo = (): void => {
      this.setTexts(before);
      this.set({ notice: null });
    };
    const notice = { text: announcement, endsOnEdit: true, actions: [{ label: say('undo'), act: undo }] };
    if (this.isEdited) this.set({ notice });
    if (!sameTexts(before, texts))
      this.#documents.replace({ before, after: texts }, tab in texts ? tab : 'main');
    this.setTexts(texts);
  }

  reset(): void {
    if (this.host.mayReset?.() === false) return;
    this.replaceTexts(this.get().original, this.get().say('wasReset'));
    this.rest();
  }

  /** Ends and forgets the run, and any that is about to start. */
  rest(): void {
    clearTimeout(this.#liveTimer);
    this.stopStepping();
    this.runs.clear();
  }

  async run(kind: RunKind, request?: StepRequest | null): Promise<RunResult> {
    clearTimeout(this.#liveTimer);
    // The solution is never checked, or the host would take it for the learner's success.
    if (kind === 'check') this.set({ showsSolution: false });
    const texts = this.shownTexts;
    const stopsAtDebugger =
      request === undefined && kind === 'reader' && this.get().canStep && hasDebugger(texts);
    const stepRequest = request ?? (stopsAtDebugger ? { to: 'debugger' } : null);
    this.set({ ranTexts: texts, stepRequest, step: null });
    const prepare = (): { code: string; options: RunOptions } => {
      const options = runOptionsFor(texts, this.host.settings());
      return {
        code: texts.main,
        options: {
          ...options,
          ...(kind !== 'check' && { checks: undefined }),
          ...(stepRequest && { timeline: true }),
          ...(kind === 'live' && this.#unbiddenOptions(options)),
        },
      };
    };
    const result = await this.runs.run(prepare, kind === 'reader' || kind === 'check');
    // A plain Run must not fail for a `debugger` that it never came to.
    const isUnreached = stopsAtDebugger && !this.get().step && this.runs.get().result === result;
    if (isUnreached && result.errors.some(isFromStrain) && !reachesDebugger(result.timeline))
      return this.run(kind, null);
    this.host.onResult?.(result);
    return result;
  }

  /** A live run stops where it would ask or fetch, rather than go on with a false answer. */
  #unbiddenOptions({ allow = [], imports = {} }: RunOptions): RunOptions {
    const held = new AbortController();
    const holdBack = (): null => {
      if (!held.signal.aborted) this.runs.show({ kind: 'note', text: this.get().say('liveHeld') });
      held.abort();
      return null;
    };
    if (Object.keys(imports).length > 0) holdBack();
    const onEvent = (event: LiveEvent): void => {
      if (event.type === 'blocked' && allow.length > 0) holdBack();
      else if (!held.signal.aborted || event.type === 'ended') this.runs.show(event);
    };
    return { allow: [], signal: held.signal, onPrompt: holdBack, onEvent };
  }

  /** Records a run, unless the one on show has its record. */
  stepTo(request: StepRequest, kind: RunKind = 'reader'): void {
    const { timeline, isOutdated } = this.runs.get();
    const isRecorded = timeline && this.isAsRun && !isOutdated;
    if (isRecorded && (this.get().step || request.to !== 'moment')) this.set({ stepRequest: request });
    else this.run(kind, request).catch(() => this.stopStepping());
  }

  stopStepping(): void {
    this.set(NOT_STEPPING);
  }

  /** For buttons and keys: a run that cannot start has already said why in the console. */
  start(kind: RunKind = 'reader'): void {
    this.run(kind).catch(() => null);
    if (kind === 'reader' || kind === 'check') this.runs.drawAttention();
  }
}
