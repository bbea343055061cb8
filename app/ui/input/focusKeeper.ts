const kept = new WeakSet<ShadowRoot>();

/** When the control that has the focus goes away, hands the focus to a neighbour rather than to the page. */
export function keepFocusIn(root: ShadowRoot): void {
  if (kept.has(root)) return;
  kept.add(root);
  let focused: Element | null = null;
  let wasInResults = false;
  const removals = new MutationObserver(() => {
    if (focused?.isConnected) return;
    removals.disconnect();
    if (!focused || document.activeElement !== document.body) return;
    // Not the editor, which on a phone would bring up the keyboard.
    const log = wasInResults
      ? root.querySelector<HTMLElement>('.results:not([data-status=idle]) .log')
      : null;
    (log ?? root.querySelector<HTMLElement>('[part~=run]'))?.focus({ preventScroll: true });
  });

  root.addEventListener('focusin', ({ target }) => {
    focused = target as Element;
    wasInResults = focused.closest('.results') !== null;
    removals.observe(root, { childList: true, subtree: true });
  });
  root.addEventListener('focusout', ({ target }) =>
    // A removal may blur first; and a window that loses the focus keeps its active element.
    queueMicrotask(() => {
      if (target === focused && focused?.isConnected && root.activeElement !== focused) focused = null;
    }),
  );
}
