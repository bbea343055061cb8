// The texts of a playpen: what they are, what they were, and which is open.
import type { Direction, EditorDocument } from '../../editor/document.ts';
import type { Jump } from '../../editor/types.ts';
import { Store } from '../../ui/store.ts';
import { Documents } from './documents.ts';
import { recallTab, rememberTab } from './openTab.ts';
import { type Texts, sameTexts } from './snippet.ts';
import { NO_ROLES, type TabRoles, tabToOpen } from './tabRoles.ts';

export interface CodeState {
  texts: Texts;
  /** What Reset goes back to. */
  original: Texts;
  tab: string;
  roles: TabRoles;
  /** A new object asks for the focus, at a place or where the caret is. */
  jump: Jump | null;
}

interface Listeners {
  /** The texts should be stored. */
  onChange(): void;
  /** It was the reader who made that change, by typing or the like. */
  onEdit(): void;
}

export class Code extends Store<CodeState> {
  readonly #documents = new Documents();
  readonly #listeners: Listeners;
  #source: string | undefined;

  constructor(original: Texts, listeners: Listeners) {
    super({ texts: original, original, tab: 'main', roles: NO_ROLES, jump: null });
    this.#listeners = listeners;
    this.#documents.follow(original);
  }

  override set(changes: Partial<CodeState>): void {
    const { texts, tab = this.get().tab } = changes;
    if (texts) this.#documents.follow(texts);
    if (tab !== this.get().tab && this.#source !== undefined) rememberTab(this.#source, tab);
    super.set(changes);
  }

  /** The open tab's text with its history and caret. */
  get document(): EditorDocument {
    return this.#documents.get(this.get().tab);
  }

  get isEdited(): boolean {
    return !sameTexts(this.get().texts, this.get().original);
  }

  /** Whether the author lets the reader change a tab. */
  mayEdit(tab: string): boolean {
    const { hidden, readOnly } = this.get().roles;
    return !hidden.includes(tab) && !readOnly.includes(tab);
  }

  /** Shows other code, with the histories, carets and open tab that it had. `source` names it, if it is stored. */
  open(source: string | undefined, texts: Texts, original: Texts, roles: TabRoles = NO_ROLES): void {
    const tab = tabToOpen(source === undefined ? undefined : recallTab(source), texts, roles);
    this.#source = source;
    this.#documents.open(source);
    this.set({ texts, original, roles, tab, jump: null });
  }

  /** The code on show is stored under another name from now on, and takes its histories along. */
  moveTo(source: string): void {
    this.#source = source;
    this.#documents.moveTo(source);
    rememberTab(source, this.get().tab);
  }

  /** Shows texts that are stored already. */
  show(texts: Texts): void {
    const { tab, roles } = this.get();
    this.set({ texts, tab: tabToOpen(tab, texts, roles) });
  }

  /** Shows texts and stores them. */
  change(texts: Texts): void {
    this.show(texts);
    this.#listeners.onChange();
  }

  /** As `change`, but as one step of history for all the tabs. */
  replace(texts: Texts): void {
    const { texts: before, tab, roles } = this.get();
    if (!sameTexts(before, texts))
      this.#documents.replace({ before, after: texts }, tabToOpen(tab, texts, roles));
    this.change(texts);
  }

  /** A change that the reader made, which live mode runs. */
  edit(tab: string, text: string): void {
    this.#editAll({ ...this.get().texts, [tab]: text });
  }

  travel(direction: Direction): void {
    const { tab, texts } = this.get();
    if (this.document.next(direction)) this.#editAll(this.#documents.travel(direction, tab, texts));
  }

  renameTab(from: string, to: string): void {
    const renamed = Object.entries(this.get().texts).map(([name, text]) => [name === from ? to : name, text]);
    const texts = Object.fromEntries(renamed) as Texts;
    this.#documents.rename(from, to);
    this.set({ texts, tab: to });
    this.#editAll(texts);
  }

  #editAll(texts: Texts): void {
    this.change(texts);
    this.#listeners.onEdit();
  }
}
