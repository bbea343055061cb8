/** Puts a line under a block whose interface did not load. Drawing the playpen takes it away. */
export function showFailure(element: Element, error: Error, retry: () => Promise<void>): void {
  console.warn(error);
  const root = element.shadowRoot as ShadowRoot;
  if (root.querySelector('p')) return;
  const line = Object.assign(document.createElement('p'), { role: 'alert' });
  const onclick = (): unknown => retry().then(() => root.querySelector<HTMLElement>('[part~=run]')?.focus());
  line.append(
    'Playpen could not load. Reload the page, or ',
    Object.assign(document.createElement('button'), { textContent: 'try again', onclick }),
  );
  root.append(line);
}
