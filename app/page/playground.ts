// The playground's state: which workspace is open, its settings, and keeping it saved.
import { sayWith } from '../playpen/labels.ts';
import { PlaypenModel } from '../playpen/model.ts';
import { Saving } from '../playpen/saving.ts';
import { type Texts, isSetupTab, sameTexts } from '../playpen/snippet.ts';
import { onStoredElsewhere } from '../playpen/storage.ts';
import { Store } from '../playpen/store.ts';
import { keyFor, loadDraft, saveDraft } from './drafts.ts';
import { EXAMPLES, WELCOME } from './examples.ts';
import { decodeShare, encodeShare, isShareFragment, withStep, withoutStep } from './share.ts';
import type { Workspace } from './workspace.ts';

const EXAMPLE_PREFIX = '#example.';

export type Options = Omit<Workspace, 'texts'>;

export interface PlaygroundState {
  options: Options;
  /** The link or example that is open, as its URL fragment; empty for the reader's own draft. */
  source: string;
  /** Origins that the reader has allowed. Never saved or shared, and dropped when other code is opened. */
  granted: string[];
  /** The moment that the link names. */
  linkedStep?: number | undefined;
  message: { text: string; isProblem?: boolean; copyable?: string } | null;
}

export const exampleFragment = (id: string): string => EXAMPLE_PREFIX + id;

/** With the page's tabs, and with the one kind of line break that the editors have. */
const editable = (texts: Texts): Texts =>
  Object.fromEntries(
    Object.entries({ html: '', css: '', ...texts }).map(([name, text]) => [
      name,
      text.replace(/\r\n?/g, '\n'),
    ]),
  ) as Texts;

export class Playground extends Store<PlaygroundState> {
  readonly model: PlaypenModel;
  /** The draft stays here too, in case storage is blocked. */
  readonly #unsaved = new Map<string, Workspace>();

  constructor() {
    super({ options: WELCOME, source: '', granted: [], message: null });
    this.model = new PlaypenModel(WELCOME.texts, sayWith({}), {
      settings: () => {
        const { strict, timeoutMs, language } = this.get().options;
        return {
          strict,
          language,
          setup: Object.entries(this.model.get().texts).flatMap(([name, code]) =>
            isSetupTab(name) ? { name, code } : [],
          ),
          timeoutMs: timeoutMs ?? undefined,
          allow: this.get().granted,
          values: this.model.get().isLive,
        };
      },
      firstStep: () => this.get().linkedStep,
      save: () => this.#save(),
      saving: new Saving(() => true),
      grant: (origin) => {
        this.set({ granted: [...this.get().granted, origin] });
        this.model.start();
      },
    });
  }

  followOtherTabs(): void {
    onStoredElsewhere((key) => {
      const workspace = key === keyFor(this.get().source) ? loadDraft(this.get().source) : null;
      if (!workspace) return;
      this.set({ options: workspace });
      this.model.showTexts(workspace.texts);
    });
  }

  get workspace(): Workspace {
    const { strict, timeoutMs, language } = this.get().options;
    return { texts: this.model.get().texts, strict, timeoutMs, language };
  }

  setOptions(changes: Partial<Options>): void {
    this.set({ options: { ...this.get().options, ...changes } });
    this.model.set({});
    this.#save();
  }

  /** Opens what the address names. Nothing runs until the reader says so. */
  async openAddress(): Promise<void> {
    const address = location.hash;
    const { fragment: hash, index: linkedStep } = withoutStep(address);
    const draft = this.#saved('') ?? WELCOME;
    try {
      const id = hash.startsWith(EXAMPLE_PREFIX) ? hash.slice(EXAMPLE_PREFIX.length) : '';
      const linked = isShareFragment(hash)
        ? await decodeShare(hash)
        : Object.hasOwn(EXAMPLES, id)
          ? EXAMPLES[id]?.workspace
          : undefined;
      if (address !== location.hash) return;
      const edited = this.#saved(hash);
      const isOwnLink = !edited && draft !== WELCOME && JSON.stringify(linked) === JSON.stringify(draft);
      if (linked && !isOwnLink) this.#open(hash, edited ?? linked, linked);
      else this.#open('', draft, WELCOME);
      if (linked && !this.#isChangedFrom(linked)) this.set({ linkedStep });
    } catch (error) {
      this.#open('', draft, WELCOME);
      this.set({
        message: { text: `${(error as Error).message} Your own draft is shown instead.`, isProblem: true },
      });
    }
  }

  setLive(isLive: boolean): void {
    this.model.set({ isLive });
    if (isLive) this.model.start('live');
  }

  revoke(): void {
    this.model.runs.stop();
    this.set({ granted: [] });
  }

  go(fragment: string): void {
    history.pushState(null, '', fragment || location.pathname + location.search);
    void this.openAddress();
  }

  async share(): Promise<void> {
    try {
      const fragment = await encodeShare(this.workspace);
      history.replaceState(null, '', withStep(fragment, this.model.get().step?.index));
      await this.copy(location.href, 'Link');
    } catch (error) {
      this.set({ message: { text: (error as Error).message, isProblem: true } });
    }
  }

  async copy(text: string, what: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.set({ message: { text: `${what} copied.`, copyable: text } });
    } catch {
      this.set({ message: { text: `${what} ready to copy:`, copyable: text } });
    }
  }

  #isChangedFrom({ texts }: Workspace): boolean {
    return !sameTexts(this.model.get().texts, editable(texts));
  }

  #saved(source: string): Workspace | null {
    return this.#unsaved.get(source) ?? loadDraft(source);
  }

  #open(source: string, workspace: Workspace, original: Workspace): void {
    this.model.rest();
    this.set({ source, options: workspace, granted: [], message: null, linkedStep: undefined });
    this.model.open(keyFor(source), editable(workspace.texts), editable(original.texts));
    this.model.set({ isLive: false });
  }

  #save(): boolean {
    const { source, message } = this.get();
    // After Share the address holds the code as it was, and a reload must bring back this edit instead.
    if (location.hash !== source)
      history.replaceState(null, '', source || location.pathname + location.search);
    if (this.get().linkedStep !== undefined) this.set({ linkedStep: undefined });
    if (message?.copyable) this.set({ message: null });
    if (saveDraft(source, this.workspace)) {
      this.#unsaved.delete(source);
      return true;
    }
    if (this.#unsaved.size === 0) {
      this.set({
        message: {
          text: 'This browser’s storage is blocked or full, so your code will not survive a reload. Share makes a link that keeps it.',
          isProblem: true,
        },
      });
    }
    this.#unsaved.set(source, this.workspace);
    return false;
  }
}
