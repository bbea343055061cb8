// Puts Monaco's suggestions, hovers and Find where the reader is looking.
import type { editor } from 'monaco-editor/editor';
import { scaleOf } from '../../ui/viewport/scale.ts';

/**
 * Monaco gives its popups window coordinates and `position: fixed`, so that nothing clips them. Under a
 * transformed ancestor those count from that ancestor, and are scaled; moving their holder makes up for both.
 */
function alignPopups(view: HTMLElement): void {
  const { left, top } = view.getBoundingClientRect();
  const scale = scaleOf(view);
  for (const holder of view.querySelectorAll<HTMLElement>(
    ':scope > :is(.overflowingContentWidgets, .overflowingOverlayWidgets)',
  )) {
    holder.style.cssText = 'position:fixed;top:0;left:0;z-index:40';
    const origin = holder.getBoundingClientRect();
    const [x, y] = [(left - origin.left) / scale - left, (top - origin.top) / scale - top];
    // As the popups' containing block, it must be as wide as the window would be.
    if (Math.abs(x) + Math.abs(y) > 1) holder.style.cssText += `;width:100vw;translate:${x}px ${y}px`;
  }
}

/** Returns what undoes it. */
export function keepPopupsAtCaret(monaco: editor.IStandaloneCodeEditor): () => void {
  // A widget with no place of its own, to hear of each time that the others are placed.
  const node = document.createElement('div');
  const hasPopup = (view: HTMLElement): boolean =>
    view.querySelector('[monaco-visible-content-widget]') !== null;
  const align = (): void => {
    const view = monaco.getDomNode();
    if (view && hasPopup(view)) alignPopups(view);
  };
  monaco.addContentWidget({
    getId: () => 'playpen.aligner',
    getDomNode: () => node,
    getPosition: () => null,
    afterRender: () => queueMicrotask(align),
  });
  const followPage = (): void => {
    const view = monaco.getDomNode();
    if (view && hasPopup(view)) monaco.render(true);
  };
  addEventListener('scroll', followPage, { capture: true, passive: true });
  return () => removeEventListener('scroll', followPage, { capture: true });
}

/** Find would float over the first lines, which may be far out of sight. It gets a bar of its own that stays in view. */
export function dockFind(monaco: editor.IStandaloneCodeEditor, onDock: (dock: HTMLElement) => void): void {
  const addOverlayWidget = monaco.addOverlayWidget.bind(monaco);
  const dock = Object.assign(document.createElement('div'), { className: 'monaco-editor find-dock' });
  let find: HTMLElement | undefined;
  monaco.addOverlayWidget = (widget) => {
    addOverlayWidget(widget);
    if (widget.getId() !== 'editor.contrib.findWidget') return;
    dock.append((find = widget.getDomNode()));
    monaco.getContainerDomNode().prepend(dock);
    onDock(dock);
  };
  // Each model gets a new view, which takes the widgets back.
  monaco.onDidChangeModel(() => find && dock.append(find));
}
