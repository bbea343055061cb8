// The editing that the light editor and Monaco share, so that the same keys give the same text in both.
import { Store } from '../playpen/store.ts';
import type { Direction, EditorDocument } from './document.ts';
import { reveal, scaleOf } from './scrolling.ts';
import { type Selection, applyChange, caretAt } from './text/change.ts';
import { offsetOf, positionOf } from './text/lines.ts';
import { type Edit, breakLine, closeBracket, homeOf, indent } from './text/typing.ts';
import type { EditorProps, Jump, Surface, SurfaceEvents } from './types.ts';
import { isForInputMethod } from './verbatim.ts';

/** Lines kept in view above and below the caret. The buttons take up those above. */
const CONTEXT = { keys: [3, 1], drag: [0, 0], jump: [5, 4] } as const;

export interface EditingProps extends EditorProps {
  onChange(text: string): void;
  onTravel(direction: Direction): void;
}

export class Editing implements SurfaceEvents {
  #props: EditingProps;
  /** The editor on show. */
  readonly surface: { current: Surface | null } = { current: null };
  isComposing = false;
  /** Tab indents once the reader has clicked or typed here; until then, and after Esc, it moves on. */
  readonly tab = new Store({ indents: false });
  #box: HTMLElement | null = null;
  #revealing = 0;
  #lastKey = '';

  constructor(props: EditingProps) {
    this.#props = props;
  }

  setProps(props: EditingProps): void {
    this.#props = props;
  }

  get input(): HTMLTextAreaElement {
    return (this.surface.current as Surface).input;
  }

  /** With its selection up to date. */
  get document(): EditorDocument {
    this.surface.current?.save();
    return this.#props.document;
  }

  /** Listens ahead of either editor. Returns what stops it. */
  attach(box: HTMLElement): () => void {
    const over = new AbortController();
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => unknown,
    ): void =>
      box.addEventListener(type, (event) => event.target === this.surface.current?.input && listener(event), {
        capture: true,
        signal: over.signal,
      });
    this.#box = box;
    on('keydown', (event) => this.#onKey(event));
    on('beforeinput', (event) => this.#beforeInput(event));
    on('compositionstart', () => (this.isComposing = true));
    on('compositionend', () => (this.isComposing = false));
    const options = { capture: true, signal: over.signal };
    box.addEventListener('pointerdown', () => this.#letTabIndent(true), options);
    box.addEventListener(
      'focusout',
      // Not for another window, from which the reader comes back to go on typing.
      ({ relatedTarget }) => {
        const staysHere =
          box.contains(relatedTarget as Node) || (relatedTarget as Element | null)?.role === 'menuitem';
        if (!staysHere && document.hasFocus()) this.#letTabIndent(false);
      },
      options,
    );
    return () => {
      over.abort();
      cancelAnimationFrame(this.#revealing);
    };
  }

  onInput(text: string, selection: Selection): void {
    this.#props.document.record(text, selection, this.isComposing);
    this.#letTabIndent(true);
    this.#props.onChange(text);
  }

  /** Waits for the next frame, by which the key has had its effect and the editor has grown. */
  onCaretMove(by: keyof typeof CONTEXT): void {
    cancelAnimationFrame(this.#revealing);
    this.#revealing = requestAnimationFrame(() => this.#revealCaret(by));
  }

  jumpTo({ line, column }: Jump): void {
    this.input.focus({ preventScroll: true });
    this.#letTabIndent(true);
    if (line) this.select(caretAt(offsetOf(this.document.text, line, column)));
    this.onCaretMove('jump');
  }

  select(selection: Selection): void {
    this.#props.document.select(selection);
    this.surface.current?.show();
  }

  apply(edit: Edit): void {
    const { document } = this;
    const text = applyChange(document.text, edit);
    const selection = edit.selection ?? caretAt(edit.from + edit.insert.length);
    document.record(text, selection);
    this.select(selection);
    this.#props.onChange(text);
    this.onCaretMove('keys');
  }

  #letTabIndent(indents: boolean): void {
    if (indents !== this.tab.get().indents) this.tab.set({ indents });
  }

  #onKey(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    if (isForInputMethod(event) || /^(Shift|Control|Alt|Meta)$/.test(key)) return;
    this.#lastKey = key;
    if (key !== 'Tab' && key !== 'Escape') this.#letTabIndent(true);
    if (event.ctrlKey || event.metaKey || event.altKey || this.surface.current?.claims(key)) return;
    if (key === 'Escape') return this.#letTabIndent(false);

    const moveTo = (head: number): void => {
      this.select({ anchor: shiftKey ? this.document.selection.anchor : head, head });
      this.onCaretMove('keys');
    };
    if (key === 'Tab' && this.tab.get().indents && !this.#props.readOnly)
      this.apply(indent(this.document, shiftKey));
    else if (key === 'Home') moveTo(homeOf(this.document));
    else if (key === 'PageUp' || key === 'PageDown') moveTo(this.#pageAway(key === 'PageUp' ? -1 : 1));
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** An embedded editor is as tall as its code, so a page is what fits the window. */
  #pageAway(sign: number): number {
    const { text, selection } = this.document;
    const { line, column } = positionOf(text, selection.head);
    const box = this.#box as HTMLElement;
    const height = Math.min(box.offsetHeight, innerHeight / scaleOf(box));
    const lines = Math.max(1, Math.floor(height / this.#props.metrics.lineHeight) - 1);
    return offsetOf(text, line + sign * lines, column);
  }

  /** A phone's keyboard says what it types only here, and so do a browser's own Undo and Redo. */
  #beforeInput(event: InputEvent): void {
    const { inputType, data } = event;
    const { document } = this;
    const { doc, readOnly } = this.#props;
    if (readOnly || !event.cancelable) return;
    if (inputType.startsWith('history')) {
      event.preventDefault();
      return this.#props.onTravel(inputType === 'historyUndo' ? 'undo' : 'redo');
    }
    if (this.surface.current?.claims('Enter')) return;
    const isBreak =
      /^insert(LineBreak|Paragraph)$/.test(inputType) || (inputType === 'insertText' && data === '\n');
    const edit = isBreak
      ? breakLine(document, doc.syntax)
      : inputType === 'insertText' && closeBracket(document, doc.syntax, data ?? '');
    if (!edit) return;
    event.preventDefault();
    this.apply(edit);
  }

  #revealCaret(by: keyof typeof CONTEXT): void {
    const box = this.#box as HTMLElement;
    const { document } = this;
    const { text, selection } = document;
    // Selecting everything is no wish to go to the end.
    const isAll = selection.anchor === 0 && selection.head === text.length && text !== '';
    if (isAll && !/^(Arrow|Page|End)/.test(this.#lastKey)) return;
    const surface = this.surface.current as Surface;
    if (by !== 'drag') surface.scrollToCaret();
    const { lineHeight, padding } = this.#props.metrics;
    const [above, below] = CONTEXT[by];
    const { line } = positionOf(text, selection.head);
    const [{ top }, scale] = [surface.frame.getBoundingClientRect(), scaleOf(box)];
    const endOf = (last: number): number => top + (padding + last * lineHeight - document.scroll.top) * scale;
    const findBar = Math.max(0, top - box.getBoundingClientRect().top);
    reveal(box, { top: endOf(line - 1 - above) - findBar, bottom: endOf(line + below) });
  }
}
