// Connects one element to its model: its markup, its saved edit and its life on the page.
import type { Jump } from '../editor/types.ts';
import { type Labels, type Say, sayWith } from '../ui/labels.ts';
import { PlaypenModel } from '../playpen/model/model.ts';
import { Saving } from '../ui/saving.ts';
import type { Settings, Texts } from '../playpen/model/snippet.ts';
import { onStoredElsewhere } from '../ui/storage.ts';
import type { RunResult } from '../runner/index.ts';
import { attributeOf, flagOf } from './markup/attributeProperties.ts';
import { chainedSettings, playpenNamed, predecessorsOf } from './markup/chain.ts';
import type { PlaypenElement } from './element.ts';
import { type Slot, forgetName, leftOverEdit, loadEdit, saveEdit, slotOf, storageKeyOf } from './edits.ts';
import { followEarlier } from './followEarlier.ts';
import type { LoadedLesson } from './lesson/load.ts';
import { loadTexts } from './loadTexts.ts';
import { lessonMarkupOf } from './markup/lessonMarkup.ts';
import { jsonOf, keepsStorage, partOf, textsOf, wordsOf } from './markup/markup.ts';
import { drawWaiting, showPlaypen } from './view.tsx';

function sayFor(element: Element): Say {
  try {
    const forPage = JSON.parse(
      document.querySelector('script[data-playpen-labels]')?.textContent ?? '{}',
    ) as Partial<Labels>;
    return sayWith({ ...forPage, ...jsonOf<Partial<Labels>>(element, 'labels') });
  } catch (error) {
    console.warn('Playpen could not read its labels.', error);
    return sayWith({});
  }
}

export class Controller {
  readonly #element: HTMLElement;
  readonly #model: PlaypenModel;
  readonly #changes = new MutationObserver(() => void (this.#ready = this.#read()));
  readonly #saving = new Saving(() => this.#write());
  #ready: Promise<void>;
  #slot: Slot | null = null;
  /** The markup as it was last read. */
  #signature: string | null = null;
  #lesson: LoadedLesson | undefined;
  /** Why one of its files is missing. */
  #failure: Error | null = null;
  #hide: (() => void) | null = null;
  #visibility?: IntersectionObserver;
  #stopFollowing?: () => void;
  #hasAutorun = false;
  /** What the `code` property gave an element that has no source of its own. */
  #givenSource: string | undefined;
  /** What it gave one that has, while that is still the text. */
  #givenEdit: string | undefined;

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#model = new PlaypenModel(textsOf(element), sayFor(element), {
      sandboxUrl: attributeOf(element, 'sandbox-url') ?? undefined,
      settings: () => this.#settings(),
      linkTo: (file, jump) => this.#linkTo(file, jump),
      save: () => this.#saving.save() && this.#isKept,
      saving: this.#saving,
      onResult: (detail) =>
        element.dispatchEvent(new CustomEvent('playpen-result', { detail, bubbles: true, composed: true })),
    });
    followEarlier(this.#model, () => this.#earlier().map((earlier) => earlier.#model));
    this.#ready = this.#read();
  }

  async whenReady(): Promise<this> {
    await Promise.all([this, ...this.#earlier()].map((controller) => controller.#ready));
    return this;
  }

  get code(): string {
    return this.#model.code.get().texts.main;
  }

  set code(code: string) {
    const main = code.replace(/\r\n?/g, '\n');
    const { texts, original, roles } = this.#model.code.get();
    if (original.main === '' && !this.#element.hasAttribute('src')) {
      // As the author's code it is where the history starts.
      this.#model.open(undefined, { ...texts, main }, { ...original, main }, roles);
      this.#givenSource = main;
    }
    this.#givenEdit = main;
    this.#model.code.edit('main', main);
  }

  async run(): Promise<RunResult> {
    // Markup that changed in this same task counts, and so does a `src` file that has come back.
    if (this.#changes.takeRecords().length > 0 || this.#failure) await (this.#ready = this.#read());
    for (const earlier of this.#earlier()) if (earlier.#failure) await (earlier.#ready = earlier.#read());
    drawWaiting();
    try {
      return await this.#model.run('check');
    } finally {
      if (!this.#element.isConnected) this.#model.runs.stop();
    }
  }

  stop(): void {
    this.#model.runs.stop();
  }

  reset(): void {
    this.#model.reset();
  }

  connect(): void {
    // Moving a frame reloads it, which ends a preview.
    if (this.#model.runs.get().hasPreview) this.#model.runs.clear();
    if (this.#hide) return;
    const element = this.#element;
    this.#changes.observe(element, { attributes: true, childList: true, characterData: true, subtree: true });
    this.#ready = this.#read();
    this.#hide = showPlaypen(element, this.#model);
    this.#visibility = new IntersectionObserver(
      (changes) => changes.some(({ isIntersecting }) => isIntersecting) && this.#autorun(),
    );
    this.#visibility.observe(element);
    this.#stopFollowing = onStoredElsewhere((key) => {
      // An edit that could not be stored is nowhere else.
      if (key !== this.#slot?.key || !this.#isKept || this.#saving.get().isFailing) return;
      this.#model.code.show(loadEdit(this.#slot, this.#model.code.get().original));
    });
    if (this.#saving.get().isFailing) this.#saving.save();
  }

  disconnect(): void {
    this.#changes.disconnect();
    this.#visibility?.disconnect();
    this.#stopFollowing?.();
    this.#saving.pause();
    this.#hide?.();
    this.#hide = null;
    this.#hasAutorun = false;
    this.#model.clearRun();
  }

  #settings(): Settings {
    if (this.#failure) throw this.#failure;
    const settings = chainedSettings(
      this.#element,
      (snippet) => controllerFor(snippet as HTMLElement).#currentTexts(),
      (snippet) => controllerFor(snippet as HTMLElement).#lesson?.settings,
    );
    return { ...settings, values: settings.values ?? this.#model.live.get().isOn };
  }

  #currentTexts(): Texts {
    if (this.#failure) throw this.#failure;
    const { texts } = this.#model.code.get();
    // Code set on an element that has not been upgraded yet is still with the element.
    const { code = texts.main } = this.#element as Partial<PlaypenElement>;
    return code === textsOf(this.#element).main ? texts : { ...texts, main: code };
  }

  /** A broken chain is reported by the run that needs it. */
  #earlier(): Controller[] {
    try {
      return predecessorsOf(this.#element).map((earlier) => controllerFor(earlier as HTMLElement));
    } catch {
      return [];
    }
  }

  #linkTo(file: string, jump: Jump): (() => void) | undefined {
    const target = playpenNamed(this.#element, file);
    return (
      target &&
      (() => {
        target.scrollIntoView({ block: 'center', behavior: 'instant' });
        const model = controllerFor(target as HTMLElement).#model;
        model.solution.hide();
        model.code.set({ tab: 'main', jump });
      })
    );
  }

  /** A reader's saved edit never runs unasked. */
  #autorun(): void {
    const opensStepping = flagOf(this.#element, 'step');
    if (this.#hasAutorun || !(opensStepping || flagOf(this.#element, 'autorun'))) return;
    if ([this, ...this.#earlier()].some((controller) => controller.#model.code.isEdited)) return;
    this.#hasAutorun = true;
    if (this.#model.runs.get().status !== 'idle') return;
    if (opensStepping) this.#model.stepTo({ to: 'moment', index: 0 }, 'auto');
    else this.#model.start('auto');
  }

  async #read(): Promise<void> {
    const element = this.#element;
    const model = this.#model;
    const src = element.getAttribute('src');
    const say = sayFor(element);
    const signature = JSON.stringify([src, element.id, textsOf(element), lessonMarkupOf(element)]);
    model.set({
      say,
      readOnly: flagOf(element, 'readonly') ?? false,
      canStep: flagOf(element, 'step') ?? true,
      predicts: flagOf(element, 'predict') ?? false,
      offersFixes: flagOf(element, 'fixes') ?? true,
      lintOff:
        flagOf(element, 'lint') === false ||
        wordsOf(element, 'lint').flatMap((word) => (word.startsWith('-') ? word.slice(1) : [])),
    });
    this.#showSolution();
    model.live.set({ isOn: flagOf(element, 'live') ?? false });
    model.layout.suggest(flagOf(element, 'side-by-side') ?? false);
    if (signature !== this.#signature) forgetName(element);
    model.storage.keepUnder(keepsStorage(element) ? storageKeyOf(element) : undefined);
    if (signature === this.#signature && !this.#failure) return this.#ready;
    if (this.#signature !== null) model.runs.clear();
    this.#signature = signature;

    const loading = loadTexts(element, say);
    // A snippet with nothing to fetch is ready at once.
    const {
      written,
      fromFiles,
      lesson,
      failure = null,
    } = loading instanceof Promise ? await loading : loading;
    if (signature !== this.#signature) return;
    this.#failure = failure;
    this.#lesson = lesson;
    this.#showSolution();
    const original = { ...written, main: written.main || (this.#givenSource ?? '') };
    // A new id or tab is no reason to lose what the page's own script has set, or the reader has made of it.
    const isScripted = this.code === this.#givenEdit || original.main === this.#givenSource;
    const given = isScripted && original.main === model.code.get().original.main ? this.code : undefined;
    this.#slot = failure ? null : slotOf(element, fromFiles);
    const saved = this.#slot && !model.get().readOnly ? loadEdit(this.#slot, original) : original;
    const retry = { label: say('retry'), act: () => void (this.#ready = this.#read()) };
    model.open(this.#slot?.key, saved, original, lesson?.roles);
    if (given !== undefined) model.code.edit('main', given);
    if (failure) model.notices.show({ text: failure.message, actions: [retry] });
    this.#offerLeftOver();
  }

  #showSolution(): void {
    const main = partOf(this.#element, 'solution');
    const written = main === undefined ? undefined : { main };
    this.#model.solution.set({ texts: this.#lesson ? this.#lesson.solution : written });
  }

  #offerLeftOver(): void {
    const model = this.#model;
    const { say, readOnly } = model.get();
    const { original } = model.code.get();
    const leftOver = this.#slot && !readOnly && leftOverEdit(this.#element, this.#slot);
    if (!leftOver) return;
    const discard = (): void => {
      leftOver.discard();
      model.notices.dismiss();
    };
    const restore = (): void => {
      model.notices.dismiss();
      model.replaceTexts({ ...original, ...leftOver.texts }, say('restored'));
      // Until it is stored in its new place, the old one is all that a reload would find.
      if (!this.#saving.get().isFailing) leftOver.discard();
    };
    model.notices.show({
      text: say('snippetChanged'),
      actions: [
        { label: say('restoreEdit'), act: restore },
        { label: say('discardEdit'), act: discard },
      ],
    });
  }

  get #isKept(): boolean {
    return this.#slot !== null && !this.#model.get().readOnly;
  }

  /** False when storage has refused an edit. */
  #write(): boolean {
    if (!this.#slot || !this.#isKept) return true;
    const { original, texts } = this.#model.code.get();
    const { isEdited } = this.#model.code;
    return saveEdit(this.#slot, this.#element.id, original, isEdited ? texts : null) || !isEdited;
  }
}

const controllers = new WeakMap<Element, Controller>();

export function controllerFor(element: HTMLElement): Controller {
  const controller = controllers.get(element) ?? new Controller(element);
  controllers.set(element, controller);
  return controller;
}
