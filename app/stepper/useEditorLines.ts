// Ties the step view to the lines of whichever editor is on show.
import { type RefObject, useEffect, useLayoutEffect, useRef } from 'react';
import { scaleOf } from '../ui/viewport/scale.ts';

/** A pointer that moves further than this is selecting. */
const DRAG_PX = 6;

const editorBeside = (view: HTMLElement | null): HTMLElement | null | undefined =>
  view?.closest('.playpen')?.querySelector<HTMLElement>('.editor');

function measuresOf(editor: HTMLElement): { line: number; pad: number } {
  const style = getComputedStyle(editor);
  return {
    line: parseFloat(style.getPropertyValue('--line')),
    pad: parseFloat(style.getPropertyValue('--pad')),
  };
}

/** A click in the editor names its line. The caret goes there as ever, so typing is still an edit. */
export function useLineClicks(view: RefObject<HTMLElement | null>, onLine: (line: number) => void): void {
  const latest = useRef(onLine);
  useLayoutEffect(() => void (latest.current = onLine));
  useEffect(() => {
    const editor = editorBeside(view.current);
    if (!editor) return;
    const over = new AbortController();
    let pressed: PointerEvent | undefined;
    const isTap = (): boolean => pressed?.pointerType === 'touch';
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => unknown,
    ): void => editor.addEventListener(type, listener, { capture: true, signal: over.signal });
    on('pointerdown', (event) => (pressed = event));
    // A tap on a line's number leaves the keyboard down, and the diagram in sight.
    on(
      'mousedown',
      (event) => isTap() && (event.target as Element).matches('.gutter') && event.preventDefault(),
    );
    // A tap places the caret only after the finger is lifted, and the code must not scroll before that.
    on('click', (event) => isTap() && goToLineAt(event));
    on('pointerup', (event) => isTap() || goToLineAt(event));
    function goToLineAt({ clientX, clientY, button, target }: MouseEvent): void {
      const lines = editor?.querySelector('.light, .view-lines');
      const isOnCode = (target as Element).closest('.light, .lines-content, .margin') !== null;
      if (!editor || !lines || !isOnCode || button !== 0 || !pressed) return;
      if (!isTap() && Math.hypot(clientX - pressed.clientX, clientY - pressed.clientY) > DRAG_PX) return;
      const { line, pad } = measuresOf(editor);
      latest.current(
        Math.floor(((clientY - lines.getBoundingClientRect().top) / scaleOf(editor) - pad) / line) + 1,
      );
    }
    return () => over.abort();
  }, [view]);
}

/** Scrolls the editor's own box, and never the page. In the playground Monaco does that itself. */
export function useLineInView(view: RefObject<HTMLElement | null>, number: number | undefined): void {
  useLayoutEffect(() => {
    const editor = editorBeside(view.current);
    const scroller = editor?.closest('.split') ? editor.querySelector('.light-frame') : editor;
    if (!editor || !scroller || number === undefined) return;
    const { line, pad } = measuresOf(editor);
    const top = pad + (number - 1) * line;
    if (top - line < scroller.scrollTop || top + 2 * line > scroller.scrollTop + scroller.clientHeight)
      scroller.scrollTop = top - (scroller.clientHeight - line) / 2;
  }, [view, number]);
}
