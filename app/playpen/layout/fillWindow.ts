// Lifts an embedded playpen over its page. The top layer needs nothing moved, which would reload the preview.

/** `leave` is called when the reader turns back to the page. Returns what puts the playpen back. */
export function fillWindow(root: HTMLElement, leave: () => void): () => void {
  const { host } = root.getRootNode() as ShadowRoot;
  // So that the page behind stays as it is.
  const room = document.createElement('div');
  room.style.height = `${root.offsetHeight}px`;
  root.after(room);
  root.popover = 'manual';
  root.showPopover();

  const over = new AbortController();
  const listening = { signal: over.signal };
  addEventListener('focusin', (event) => event.composedPath().includes(host) || leave(), listening);
  root.addEventListener(
    'keydown',
    ({ key, target, defaultPrevented }) => {
      // In the editor, Esc closes a popup or frees the Tab key.
      if (key === 'Escape' && !defaultPrevented && !(target as Element).closest('.editor')) leave();
    },
    listening,
  );
  return () => {
    over.abort();
    root.popover = null;
    room.remove();
  };
}
