// The editing that the light editor and Monaco share, so that the same keys give the same text in both.
import { Store } from '../ui/store.ts';
import type { Direction, EditorDocument } from './document.ts';
import type { Selection } from './text/change.ts';
import type { EditorProps, Surface, SurfaceEvents } from './types.ts';

export interface EditingProps extends EditorProps {
  onChange(text: string): void;
  onTravel(direction: Direction): void;
}

export type CaretMove = 'keys' | 'drag' | 'jump';

export class Editing implements SurfaceEvents {
  props: EditingProps;
  /** The editor on show. */
  readonly surface: { current: Surface | null } = { current: null };
  isComposing = false;
  lastKey = '';
  /** Tab indents once the reader has clicked or typed here; until then, and after Esc, it moves on. */
  readonly tab = new Store({ indents: false });
  caretListener: ((by: CaretMove) => void) | null = null;

  constructor(props: EditingProps) {
    this.props = props;
  }

  get input(): HTMLTextAreaElement {
    return (this.surface.current as Surface).input;
  }

  /** With its selection up to date. */
  get document(): EditorDocument {
    this.surface.current?.save();
    return this.props.document;
  }

  /** Listens ahead of either editor. */
  on<Type extends keyof HTMLElementEventMap>(
    box: HTMLElement,
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => unknown,
    signal: AbortSignal,
  ): void {
    box.addEventListener(type, (event) => event.target === this.surface.current?.input && listener(event), {
      capture: true,
      signal,
    });
  }

  /** Returns what stops it. */
  attach(box: HTMLElement): () => void {
    const over = new AbortController();
    this.on(box, 'compositionstart', () => (this.isComposing = true), over.signal);
    this.on(box, 'compositionend', () => (this.isComposing = false), over.signal);
    const options = { capture: true, signal: over.signal };
    box.addEventListener('pointerdown', () => this.letTabIndent(true), options);
    box.addEventListener(
      'focusout',
      // Not for another window, from which the reader comes back to go on typing.
      ({ relatedTarget }) => {
        const staysHere =
          box.contains(relatedTarget as Node) || (relatedTarget as Element | null)?.role === 'menuitem';
        if (!staysHere && document.hasFocus()) this.letTabIndent(false);
      },
      options,
    );
    return () => over.abort();
  }

  onInput(text: string, selection: Selection): void {
    this.props.document.record(text, selection, this.isComposing);
    this.letTabIndent(true);
    this.props.onChange(text);
  }

  onCaretMove(by: CaretMove): void {
    this.caretListener?.(by);
  }

  select(selection: Selection): void {
    this.props.document.select(selection);
    this.surface.current?.show();
  }

  letTabIndent(indents: boolean): void {
    if (indents !== this.tab.get().indents) this.tab.set({ indents });
  }
}
