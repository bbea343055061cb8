// Keeps each playpen's look in step with its page.
import { flagOf } from '../markup/attributeProperties.ts';
import { type Palette, blockLookOf, paletteOf } from './blockLook.ts';
import { lineageOf } from './colour.ts';
import { pageSchemeAt } from './pageScheme.ts';

interface Followed {
  /** Takes the scheme and the variables. */
  container: HTMLElement;
  /** Inherits the page's text colour, and has a transition that tells when that changes, whatever the cause. */
  sentinel: HTMLElement;
  variables: string[];
}

const followed = new Map<HTMLElement, Followed>();
let changes: MutationObserver | undefined;
let isDue = false;

/** Reads every look before it writes any, so that styles are worked out once. */
export function updateLooks(hosts: HTMLElement[]): void {
  let palette: Palette | undefined;
  const looks = hosts.map((host) => {
    const { sentinel } = followed.get(host) as Followed;
    if (host.hasAttribute('theme')) return {};
    const block = flagOf(host, 'blend')
      ? blockLookOf(host, (palette ??= paletteOf(host.getRootNode() as ParentNode)), sentinel)
      : undefined;
    return { variables: block?.variables, scheme: block?.scheme ?? pageSchemeAt(host, sentinel) };
  });
  looks.forEach(({ scheme = '', variables = {} }, at) => {
    const own = followed.get(hosts[at] as HTMLElement) as Followed;
    const { style } = own.container;
    style.colorScheme = scheme;
    for (const name of new Set([...own.variables, ...Object.keys(variables)]))
      style.setProperty(`--block-${name}`, (variables as Record<string, string | undefined>)[name] ?? null);
    own.variables = Object.keys(variables);
  });
}

function updateSoon(): void {
  if (isDue) return;
  isDue = true;
  requestAnimationFrame(() => {
    isDue = false;
    updateLooks([...followed.keys()]);
  });
}

function watchPage(): MutationObserver {
  const observer = new MutationObserver(updateSoon);
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', updateSoon);
  addEventListener('resize', updateSoon);
  document.addEventListener('load', ({ target }) => target instanceof HTMLLinkElement && updateSoon(), true);
  document.addEventListener('transitionend', ({ target, propertyName }) => {
    const isAround = [...followed.keys()].some((host) => (target as Element).contains(host));
    if (isAround && propertyName.includes('color')) updateSoon();
  });
  observer.observe(document.head, { childList: true, attributes: true, subtree: true });
  return observer;
}

/** Adds what it needs beside `container`, and returns what stops it. */
export function followLook(host: HTMLElement, container: HTMLElement): () => void {
  const sentinel = Object.assign(document.createElement('i'), { className: 'sentinel' });
  // Slotted, the block keeps its computed styles.
  const offstage = Object.assign(document.createElement('div'), { className: 'offstage' });
  offstage.append(document.createElement('slot'));
  container.after(sentinel, offstage);
  sentinel.addEventListener('transitionend', updateSoon);
  followed.set(host, { container, sentinel, variables: [] });

  changes ??= watchPage();
  for (const box of lineageOf(host).slice(1)) changes.observe(box, { attributes: true });
  changes.observe(host, { attributes: true, childList: true, subtree: true });
  return () => void followed.delete(host);
}
