// A text with its own undo history, caret and scroll position. Editors come and go; they only show it.
import { type Change, changeBetween } from '../ui/textChange.ts';
import { type Selection, applyChange, caretAt, selectionAfter } from './text/change.ts';

const MAX_STEPS = 1000;

export type Direction = 'undo' | 'redo';

/** Edits of one kind that follow on from each other are undone together. */
type Streak = 'typing' | 'deleting';

interface HistoryStep {
  change: Change;
  /** The selections that go with the text after this step is taken, and before. */
  selection: Selection;
  leaves: Selection;
  /** Shared by the steps that one action made in several documents. */
  action?: object;
}

export class EditorDocument {
  text: string;
  /** The editor on show keeps these two up to date. */
  selection: Selection = caretAt(0);
  scroll = { left: 0, top: 0 };
  /** Rises whenever the editor on show has catching up to do. */
  revision = 0;
  readonly #steps: Record<Direction, HistoryStep[]> = { undo: [], redo: [] };
  #onTravel: (() => void) | null = null;
  #streak: { kind: Streak; caret: number } | null = null;

  constructor(text: string) {
    this.text = text;
  }

  /** Takes in what the reader has just done in an editor. */
  record(text: string, selection: Selection, isComposing = false): void {
    if (text === this.text) return;
    const { from, to, insert } = changeBetween(this.text, text);
    const { anchor, head } = this.selection;
    const isKey = [...insert.slice(0, 3)].length === 1;
    const isOneDeleted = !insert && anchor === head && to - from <= 2;
    let kind: 'typing' | 'deleting' | null = null;
    if (isComposing || isKey) kind = 'typing';
    else if (isOneDeleted) kind = 'deleting';
    const startsWord = !isComposing && /^\S\s$/.test(text.slice(selection.head - 2, selection.head));
    const continues =
      this.#streak?.kind === kind &&
      this.#streak.caret === head &&
      (isComposing || anchor === head) &&
      !(kind === 'typing' && startsWord);
    this.#push(text, selection, continues ? this.#steps.undo.pop() : undefined);
    this.#streak = kind && { kind, caret: selection.head };
  }

  /** Changes the text from outside the editor, as one step. An `action` gets its step even if nothing changes. */
  replace(text: string, selection?: Selection, action?: object): void {
    if (text === this.text && !action) return;
    this.#push(text, selection ?? selectionAfter(this.selection, changeBetween(this.text, text)));
    (this.#steps.undo.at(-1) as HistoryStep).action = action;
    this.#streak = null;
    this.revision++;
  }

  select(selection: Selection): void {
    this.selection = selection;
    this.revision++;
  }

  next(direction: Direction): { action?: object } | undefined {
    return this.#steps[direction].at(-1);
  }

  travel(direction: Direction): void {
    const step = this.#steps[direction].pop();
    if (!step) return;
    const text = applyChange(this.text, step.change);
    this.#steps[direction === 'undo' ? 'redo' : 'undo'].push({
      change: changeBetween(text, this.text),
      selection: step.leaves,
      leaves: step.selection,
      action: step.action,
    });
    this.text = text;
    this.#streak = null;
    this.select(step.selection);
    this.#onTravel?.();
  }

  /** For the editor on show, which goes to what was undone. Returns what ends it. */
  onTravel(listener: () => void): () => void {
    this.#onTravel = listener;
    return () => void (this.#onTravel = null);
  }

  #push(text: string, selection: Selection, joined?: HistoryStep): void {
    const before = joined ? applyChange(this.text, joined.change) : this.text;
    this.#steps.undo.push({
      change: changeBetween(text, before),
      selection: joined?.selection ?? this.selection,
      leaves: selection,
    });
    if (this.#steps.undo.length > MAX_STEPS) this.#steps.undo.shift();
    this.#steps.redo = [];
    this.text = text;
    this.selection = selection;
  }
}
