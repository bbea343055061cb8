/**
 * Call it before a snippet at rest is drawn, and what it returns afterwards. If the Tab key had
 * reached the snippet, the focus goes on to the control that the key would have come to.
 */
export function carryFocusOver(host: HTMLElement): () => void {
  const hasFocus = host.contains((host.getRootNode() as Document | ShadowRoot).activeElement);
  const isFromBelow = host.shadowRoot?.activeElement?.id === 'end';
  return () => {
    if (hasFocus)
      host.shadowRoot
        ?.querySelector<HTMLElement>(isFromBelow ? '.editor textarea' : '.toolbar button')
        ?.focus();
  };
}
