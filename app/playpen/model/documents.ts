// The editor's documents: one for each tab of each piece of code that has been open.
import { type Direction, EditorDocument } from '../../editor/document.ts';
import type { Texts } from './snippet.ts';

/** One action, such as Reset, that may have changed, added or removed several tabs. */
interface Replacement {
  before: Texts;
  after: Texts;
}

export class Documents {
  readonly #bySource = new Map<string, Map<string, EditorDocument>>();
  #open = new Map<string, EditorDocument>();

  /** Turns to the documents of a project, a link or a snippet. With no name they start afresh. */
  open(source?: string): void {
    this.#open = (source !== undefined && this.#bySource.get(source)) || new Map();
    if (source !== undefined) this.#bySource.set(source, this.#open);
  }

  moveTo(source: string): void {
    for (const [name, documents] of this.#bySource) if (documents === this.#open) this.#bySource.delete(name);
    this.#bySource.set(source, this.#open);
  }

  get(tab: string): EditorDocument {
    return this.#open.get(tab) as EditorDocument;
  }

  /** A text that was changed from outside the editor becomes a step that can be undone. */
  follow(texts: Record<string, string>): void {
    for (const [tab, text] of Object.entries(texts)) {
      if (this.#open.has(tab)) this.get(tab).replace(text);
      else this.#open.set(tab, new EditorDocument(text));
    }
  }

  rename(from: string, to: string): void {
    this.#open.set(to, this.get(from));
    this.#open.delete(from);
  }

  /** Undoing it in `shownTab`, or in any tab that it changed, undoes it in them all. */
  replace(replacement: Replacement, shownTab: string): void {
    for (const [tab, text] of Object.entries(replacement.after)) {
      if (tab === shownTab || text !== replacement.before[tab])
        this.#open.get(tab)?.replace(text, undefined, replacement);
    }
  }

  /** Takes a step in one tab's history, and gives the texts as they then are. */
  travel(direction: Direction, tab: string, current: Texts): Texts {
    const replacement = this.get(tab).next(direction)?.action as Replacement | undefined;
    const texts = { ...current };
    for (const name of Object.keys(texts)) {
      const document = this.get(name);
      if (name === tab || (replacement && document.next(direction)?.action === replacement))
        document.travel(direction);
      texts[name] = document.text;
    }
    if (!replacement) return texts;
    const { before, after } = replacement;
    const [from, to] = direction === 'undo' ? [after, before] : [before, after];
    for (const name of Object.keys(from)) if (!(name in to) && texts[name] === from[name]) delete texts[name];
    for (const [name, text] of Object.entries(to)) if (!(name in from)) texts[name] ??= text;
    return texts;
  }
}
