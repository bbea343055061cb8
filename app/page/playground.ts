// The playground's state: which code is open, its settings, and keeping it saved.
import { pathOfFile } from '../../worker/protocol/site.ts';
import { sayWith } from '../ui/labels.ts';
import { PlaypenModel } from '../playpen/model/model.ts';
import { isSetupTab } from '../playpen/model/snippet.ts';
import { fingerprint, onStoredElsewhere } from '../ui/storage.ts';
import { Store } from '../ui/store.ts';
import { type Opened, nameForEditOf, openFragment, openHome, projectFragment } from './address.ts';
import { AssetStore } from './assets/assetStore.ts';
import { WELCOME } from './examples.ts';
import { showNeededTabs, rolesFor } from './files/usualTabs.ts';
import { Shelf } from './projects/shelf.ts';
import { DRAFT_ID, type Project, idOf, keyOf, storageKeyOf } from './projects/stored.ts';
import { type Work, sameWork } from './projects/work.ts';
import { withoutStep } from '../playpen/share/share.ts';
import { editable } from '../playpen/share/workspace.ts';

const LABELS = { wasReset: 'The code was reset. What you had is kept under Projects.' };
const NO_ROOM_FOR_COPY =
  'Nothing was changed: this browser’s storage is too full to keep a copy of what you would lose. Delete a project for good to make room.';

export type Options = Omit<Work, 'texts'>;

export interface PlaygroundState extends Opened {
  options: Options;
  /** Origins that the reader has allowed. Never saved or shared, and dropped when other code is opened. */
  granted: string[];
  /** The moment that the link names. */
  linkedStep?: number | undefined;
  message: { text: string; isProblem?: boolean; copyable?: string; endsOnEdit?: boolean } | null;
}

const addressOf = (fragment: string): string => fragment || location.pathname + location.search;

export class Playground extends Store<PlaygroundState> {
  readonly model: PlaypenModel;
  readonly shelf = new Shelf();
  readonly assetStore = new AssetStore();

  constructor() {
    super({ project: null, start: '', original: WELCOME, options: WELCOME, granted: [], message: null });
    this.model = new PlaypenModel(WELCOME.texts, sayWith(LABELS), {
      settings: () => {
        const { strict, timeoutMs, language, assets } = this.get().options;
        return {
          assets: this.assetStore.urlsOf(assets),
          strict,
          language,
          setup: Object.entries(this.model.code.get().texts).flatMap(([name, code]) =>
            isSetupTab(name) ? { name, code } : [],
          ),
          timeoutMs: timeoutMs ?? undefined,
          allow: this.get().granted,
          values: this.model.live.get().isOn,
        };
      },
      firstStep: () => this.get().linkedStep,
      save: () => this.#save(),
      saving: this.shelf.saving,
      mayReset: () => this.keepCopy('before reset'),
      grant: (origin) => {
        this.set({ granted: [...this.get().granted, origin] });
        this.model.start();
      },
    });
    this.model.code.subscribe(() => showNeededTabs(this.model.code));
    this.subscribe(() => {
      const { project, options } = this.get();
      this.model.storage.keepUnder(project && options.keepsStorage ? storageKeyOf(project.id) : undefined);
    });
  }

  followOtherTabs(): void {
    onStoredElsewhere((key) => {
      const id = idOf(key);
      if (id !== undefined) this.#catchUp([id]);
    });
    // A page that was frozen, or kept for Back, has heard of nothing.
    addEventListener('pageshow', ({ persisted }) => persisted && this.#catchUp());
    document.addEventListener('visibilitychange', () => document.hidden || this.#catchUp());
  }

  get workspace(): Work {
    const { strict, timeoutMs, language, assets, keepsStorage } = this.get().options;
    return { texts: this.model.code.get().texts, strict, timeoutMs, language, assets, keepsStorage };
  }

  /** Of the tabs and the assets. */
  get names(): string[] {
    const { texts, assets } = this.workspace;
    return Object.keys({ ...texts, ...assets });
  }

  /** The assets that stayed behind when this code came by a link, and have not been added since. */
  get leftOut(): string[] {
    const { leftOut } = this.get().original;
    if (!leftOut) return [];
    const paths = new Set(this.names.map(pathOfFile));
    return leftOut.filter((name) => !paths.has(pathOfFile(name)));
  }

  /** The address of what is open. */
  get fragment(): string {
    const { project, start } = this.get();
    return project ? projectFragment(project) : (start ?? '');
  }

  setOptions(changes: Partial<Options>): void {
    this.set({ options: { ...this.get().options, ...changes } });
    this.model.set({});
    this.#save();
    if (this.model.live.get().isOn) this.model.start('live');
  }

  /** Opens what the address names. Nothing runs until the reader says so. */
  async openAddress(): Promise<void> {
    const address = location.hash;
    const { fragment, index: linkedStep } = withoutStep(address);
    this.#catchUp();
    try {
      const opened = await openFragment(fragment, this.shelf);
      await this.assetStore.load(opened.project?.workspace.assets);
      if (address !== location.hash) return;
      this.#open(opened);
      if (fragment) this.set({ linkedStep });
      else this.#showAddress();
    } catch (error) {
      this.#open(await openHome(this.shelf));
      this.complain(`${(error as Error).message} Your own draft is shown instead.`);
    }
  }

  go(fragment: string): Promise<void> {
    history.pushState(null, '', addressOf(fragment));
    return this.openAddress();
  }

  /** Changes what is said of a project, which may be the open one. */
  changeProject(...change: Parameters<Shelf['change']>): void {
    this.shelf.change(...change);
    this.#showLatest();
  }

  /** Keeps the open project as it is now, among the removed ones. False if it cannot, and the reader has been told. */
  keepCopy(occasion: string): boolean {
    const { project } = this.get();
    const { workspace, shelf } = this;
    const isKept = shelf
      .get()
      .projects.some(
        (kept) => kept.isRemoved && kept.id !== project?.id && sameWork(kept.workspace, workspace),
      );
    if (!project || isKept) return true;
    const copy = { name: `${project.name} (${occasion})`, workspace, start: project.start, isRemoved: true };
    // Where the project itself could never be stored, its copy is no worse off.
    if (!shelf.isStored(project.id)) shelf.add(copy);
    else if (!shelf.addIfStorable(copy)) {
      this.complain(NO_ROOM_FOR_COPY);
      return false;
    }
    return true;
  }

  setLive(isLive: boolean): void {
    this.model.live.set({ isOn: isLive });
    if (isLive) this.model.start('live');
  }

  revoke(): void {
    this.model.runs.stop();
    this.set({ granted: [] });
  }

  complain(text: string): void {
    this.set({ message: { text, isProblem: true } });
  }

  #open(opened: Opened): void {
    const workspace = opened.project?.workspace ?? opened.original;
    this.model.clearRun();
    this.set({ ...opened, options: workspace, granted: [], message: null, linkedStep: undefined });
    const texts = editable(workspace.texts);
    this.model.open(this.#documentsKey, texts, editable(opened.original.texts), rolesFor(texts));
    this.model.live.set({ isOn: false });
    // Another tab may have written while the project's link was being read.
    this.#showLatest();
  }

  /** Whether the welcome code is on show, and an edit would make it the draft. */
  get #isDraftToBe(): boolean {
    const { project, start } = this.get();
    return !project && start === '' && this.shelf.isFree(DRAFT_ID);
  }

  /** Names the open code's undo histories and its open tab. */
  get #documentsKey(): string {
    const { project, start } = this.get();
    if (project || this.#isDraftToBe) return keyOf(project?.id ?? DRAFT_ID);
    return `playpen:source:${fingerprint(start ?? '')}`;
  }

  #showAddress(): void {
    if (location.hash !== this.fragment) history.replaceState(null, '', addressOf(this.fragment));
  }

  #catchUp(ids?: string[]): void {
    this.shelf.refresh(ids);
    this.#showLatest();
  }

  /** Brings the open project up to date with the shelf. */
  #showLatest(): void {
    const { project, start } = this.get();
    if (!project && start !== '') return;
    // The welcome code is the draft that is yet to be, and another tab may begin it.
    const latest = this.shelf.find(project?.id ?? DRAFT_ID);
    if (!project && (!latest || latest.isRemoved)) return;
    // One that is gone from storage stays on show, and an edit stores it again.
    if (!latest) return this.set({ project: { ...(project as Project), isRemoved: true } });
    const isChanged = !sameWork(latest.workspace, this.workspace);
    this.set({ project: latest, options: latest.workspace });
    void this.assetStore.load(latest.workspace.assets);
    if (isChanged) this.model.code.show(editable(latest.workspace.texts));
  }

  /** The first edit to a link, an example or the welcome code makes it the reader's own. */
  #beginProject(): void {
    const { start } = this.get();
    const beginning = { name: nameForEditOf(start), workspace: this.workspace, start };
    const project = this.shelf.add(this.#isDraftToBe ? { ...beginning, id: DRAFT_ID } : beginning);
    this.set({ project });
    this.model.code.moveTo(keyOf(project.id));
    if (!start) return;
    // Back then leads to the link or the example, as it was.
    history.pushState(null, '', this.fragment);
    this.model.notices.flash(`Your edits are now the project “${project.name}”`);
  }

  #save(): boolean {
    const { project, message } = this.get();
    if (project)
      this.set({ project: this.shelf.put({ ...project, workspace: this.workspace, isRemoved: false }) });
    else this.#beginProject();
    // After Share the address holds the code as it was, and a reload must bring back this edit instead.
    this.#showAddress();
    this.set({ linkedStep: undefined, message: message?.copyable || message?.endsOnEdit ? null : message });
    return !this.shelf.saving.get().isFailing;
  }
}
