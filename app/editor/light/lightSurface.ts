// Keeps the light editor's textarea and a document in step.
import type { EditorDocument } from '../document.ts';
import { type Selection, spanOf } from '../text/change.ts';
import { lineStart, positionOf } from '../text/lines.ts';
import type { Surface, SurfaceEvents } from '../types.ts';

export class LightSurface implements Surface {
  readonly input: HTMLTextAreaElement;
  readonly frame: HTMLElement;
  #document: EditorDocument;
  #shownRevision = -1;
  #hasFocus = false;
  #isPressed = false;

  constructor(frame: HTMLElement, document: EditorDocument, events: SurfaceEvents) {
    const input = (this.input = frame.querySelector('textarea') as HTMLTextAreaElement);
    this.frame = frame;
    this.#document = document;
    input.addEventListener('input', () => {
      events.onInput(input.value, this.#selection);
      events.onCaretMove('keys');
    });
    // Firefox may draw a frame between a key's press and its moving the caret, so its release counts too.
    for (const type of ['keydown', 'keyup'] as const)
      input.addEventListener(type, ({ key }) => /^(Arrow|Home|End)/.test(key) && events.onCaretMove('keys'));
    for (const type of ['selectionchange', 'keyup', 'pointerup', 'blur'])
      input.addEventListener(type, () => this.save());
    // Chromium may put the caret at the start of a field whose text was swapped while it had no focus. A press places its own.
    input.addEventListener('focus', () => {
      this.#hasFocus = true;
      if (!this.#isPressed && input.selectionEnd === 0) this.#showSelection();
    });
    // A touch too brings a `mousedown` just before the focus.
    input.addEventListener('mousedown', () => {
      this.#isPressed = true;
      setTimeout(() => (this.#isPressed = false));
    });
    input.addEventListener('blur', () => (this.#hasFocus = false));
    // It scrolls by itself in the instant before the text under it has grown.
    input.addEventListener('scroll', () => input.scrollTo(0, 0));
    frame.addEventListener('scroll', () => this.save());
  }

  get #selection(): Selection {
    const { selectionStart: start, selectionEnd: end, selectionDirection } = this.input;
    return selectionDirection === 'backward' ? { anchor: end, head: start } : { anchor: start, head: end };
  }

  save(): void {
    const document = this.#document;
    if (document.revision !== this.#shownRevision || !this.input.isConnected) return;
    // Until its input event has been recorded, the selection belongs to a text that the document has not got.
    if (this.#hasFocus && this.input.value === document.text) document.selection = this.#selection;
    document.scroll = { left: this.frame.scrollLeft, top: this.frame.scrollTop };
  }

  show(document = this.#document): void {
    const left = this.#document;
    if (document === left && document.revision === this.#shownRevision) return;
    // Scrolling forces a layout, which a page of snippets that are only just being drawn can do without.
    const mustScroll =
      this.#shownRevision < 0 ? document.scroll.left + document.scroll.top > 0 : document !== left;
    this.#document = document;
    this.#shownRevision = document.revision;
    if (this.input.value !== document.text) this.input.value = document.text;
    this.#showSelection();
    if (mustScroll) this.frame.scrollTo(document.scroll);
  }

  #showSelection(): void {
    const { selection } = this.#document;
    const { from, to } = spanOf(selection);
    this.input.setSelectionRange(from, to, selection.head < selection.anchor ? 'backward' : 'forward');
  }

  scrollToCaret(): void {
    const { frame } = this;
    const { text, selection } = this.#document;
    const box = this.input.parentElement as HTMLElement;
    const ruler = box.appendChild(document.createElement('span'));
    ruler.className = 'annotation caret-ruler';
    ruler.textContent = text.slice(lineStart(text, selection.head), selection.head);
    const { offsetWidth: x, offsetHeight: height } = ruler;
    ruler.remove();

    const width = frame.clientWidth - (box.previousElementSibling as HTMLElement).offsetWidth;
    if (x < frame.scrollLeft + height) frame.scrollLeft = x < width - height ? 0 : x - width / 2;
    else frame.scrollLeft = Math.max(frame.scrollLeft, x + height - width);
    const y = (positionOf(text, selection.head).line - 1) * height;
    frame.scrollTop = Math.min(y, Math.max(frame.scrollTop, y + height * 2.5 - frame.clientHeight));
    this.save();
  }

  claims(): boolean {
    return false;
  }
}
