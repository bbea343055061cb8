// A playpen apart from its looks: its texts, its settings and what can be done with them.
import type { Jump } from '../editor/types.ts';
import type { RunResult } from '../runner/index.ts';
import type { Say } from './labels.ts';
import { Runs } from './runs.ts';
import { type Settings, type Texts, runOptionsFor, sameTexts } from './snippet.ts';
import { Store } from './store.ts';

export interface Notice {
  text: string;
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
}

export interface PlaypenHost {
  /** Read for each run. May throw to say why there can be none. */
  settings(): Settings;
  sandboxUrl?: string;
  /** Lets the reader allow an origin that was blocked. */
  grant?(origin: string): void;
  onEdit?(texts: Texts): void;
  onResult?(result: RunResult): void;
}

export class PlaypenModel extends Store<PlaypenState> {
  readonly runs: Runs;
  readonly host: PlaypenHost;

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
    });
    this.host = host;
    this.runs = new Runs((label) => this.get().say(label), host.sandboxUrl);
  }

  get isEdited(): boolean {
    return !sameTexts(this.get().texts, this.get().original);
  }

  setTexts(texts: Texts): void {
    this.set({ texts, tab: this.get().tab in texts ? this.get().tab : 'main' });
    this.host.onEdit?.(texts);
  }

  edit(name: string, text: string): void {
    this.setTexts({ ...this.get().texts, [name]: text });
  }

  /** An edit that this overwrites can be had back until the page is left. */
  replaceTexts(texts: Texts, announcement: string): void {
    const { texts: before, say } = this.get();
    const undo = (): void => {
      this.setTexts(before);
      this.set({ notice: null });
    };
    if (this.isEdited)
      this.set({ notice: { text: announcement, actions: [{ label: say('undo'), act: undo }] } });
    this.setTexts(texts);
  }

  reset(): void {
    this.replaceTexts(this.get().original, this.get().say('wasReset'));
    this.runs.clear();
  }

  async run({ isBidden = true } = {}): Promise<RunResult> {
    const { texts } = this.get();
    this.set({ ranTexts: texts });
    const result = await this.runs.run(
      () => ({ code: texts.main, options: runOptionsFor(texts, this.host.settings()) }),
      isBidden,
    );
    this.host.onResult?.(result);
    return result;
  }

  /** For buttons and keys: a run that cannot start has already said why in the console. */
  start(options?: Parameters<PlaypenModel['run']>[0]): void {
    this.run(options).catch(() => null);
  }
}
