// In a dev server: reloads the page when one of a lesson's files has been edited.

const POLL_MS = 1000;

/** By the manifest's address, the latest element to have loaded it, and what it said. */
const watched = new Map<string, { element: Element; text: string }>();

async function poll(url: string): Promise<void> {
  const seen = watched.get(url);
  if (!seen?.element.isConnected) return void watched.delete(url);
  // The server may be restarting.
  const response = document.hidden ? null : await fetch(url, { cache: 'no-store' }).catch(() => null);
  const text = response?.ok ? await response.text().catch(() => seen.text) : seen.text;
  if (text === seen.text) setTimeout(() => void poll(url), POLL_MS);
  else location.reload();
}

export function reloadOnChange(element: Element, url: string, text: string): void {
  if (!watched.has(url)) setTimeout(() => void poll(url), POLL_MS);
  watched.set(url, { element, text });
}
