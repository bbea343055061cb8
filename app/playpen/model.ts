// A playpen apart from its looks: its texts, its settings and what can be done with them.
import type { Jump } from '../editor/types.ts';
import type { LiveEvent, RunOptions, RunResult } from '../runner/index.ts';
import type { Say } from './labels.ts';
import { Runs } from './runs.ts';
import { type Settings, type Texts, runOptionsFor, sameTexts } from './snippet.ts';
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
  say: Say;
  readOnly: boolean;
  solution: string | undefined;
  showsSolution: boolean;
  /** Rerun as the reader types. */
  isLive: boolean;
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
  onEdit?(texts: Texts): void;
  onResult?(result: RunResult): void;
}

const LIVE_DELAY_MS = 500;

/** `reader`: asked for. `check`: asked for, with the checks. `auto` and `live` are not asked for. */
export type RunKind = 'reader' | 'check' | 'auto' | 'live';

export class PlaypenModel extends Store<PlaypenState> {
  readonly runs: Runs;
  readonly host: PlaypenHost;
  #liveTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(original: Texts, say: Say, host: PlaypenHost) {
    super({
      texts: original,
      original,
      tab: 'main',
      jump: null,
      ranTexts: null,
      notice: null,
      say,
      readOnly: false,
      solution: undefined,
      showsSolution: false,
      isLive: false,
      lintOff: [],
    });
    this.host = host;
    this.runs = new Runs((label) => this.get().say(label), host.sandboxUrl);
  }

  get isEdited(): boolean {
    return !sameTexts(this.get().texts, this.get().original);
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
    this.host.onEdit?.(texts);
  }

  edit(name: string, text: string): void {
    if (this.get().notice?.endsOnEdit) this.set({ notice: null });
    this.setTexts({ ...this.get().texts, [name]: text });
    clearTimeout(this.#liveTimer);
    if (this.get().isLive) this.#liveTimer = setTimeout(() => this.start('live'), LIVE_DELAY_MS);
  }

  /** An edit that this overwrites can be had back until the next one is made. */
  replaceTexts(texts: Texts, announcement: string): void {
    const { texts: before, say } = this.get();
    const undo = (): void => {
      this.setTexts(before);
      this.set({ notice: null });
    };
    if (this.isEdited)
      this.set({
        notice: { text: announcement, endsOnEdit: true, actions: [{ label: say('undo'), act: undo }] },
      });
    this.setTexts(texts);
  }

  reset(): void {
    this.replaceTexts(this.get().original, this.get().say('wasReset'));
    this.rest();
  }

  /** Ends and forgets the run, and any that is about to start. */
  rest(): void {
    clearTimeout(this.#liveTimer);
    this.runs.clear();
  }

  async run(kind: RunKind): Promise<RunResult> {
    clearTimeout(this.#liveTimer);
    // The solution is never checked, or the host would take it for the learner's success.
    if (kind === 'check') this.set({ showsSolution: false });
    const texts = this.shownTexts;
    this.set({ ranTexts: texts });
    const prepare = (): { code: string; options: RunOptions } => {
      const options = runOptionsFor(texts, this.host.settings());
      return {
        code: texts.main,
        options: {
          ...options,
          ...(kind !== 'check' && { checks: undefined }),
          ...(kind === 'live' && this.#unbiddenOptions(options)),
        },
      };
    };
    const result = await this.runs.run(prepare, kind === 'reader' || kind === 'check');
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

  /** For buttons and keys: a run that cannot start has already said why in the console. */
  start(kind: RunKind = 'reader'): void {
    this.run(kind).catch(() => null);
  }
}
