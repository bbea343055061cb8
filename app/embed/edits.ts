// A reader's edits, kept per snippet. A snippet is known by its id and its source, so the edit
// follows it when the author moves it, and is left over, to be offered, when the author changes it.
import type { Texts } from '../playpen/model/snippet.ts';
import { fingerprint, readStored, storedKeys, writeStored } from '../ui/storage.ts';
import { addressesIn } from './markup/lessonMarkup.ts';
import { textsOf } from './markup/markup.ts';

const WHOLE = 1;
/** For a lesson in files: only the tabs that were edited, so that the author's changes to the others get through. */
const CHANGED_TABS = 2;

type Tabs = Record<string, string>;

interface Edit {
  version: typeof WHOLE | typeof CHANGED_TABS;
  /** The query and any hash route, which may be all that tells a site's pages apart. */
  route: string;
  id: string;
  index: number;
  original: Tabs;
  texts: Tabs;
}

export interface Slot {
  version: Edit['version'];
  key: string;
  route: string;
  index: number;
}

const pagePath = (): string => location.pathname.replace(/index\.html?$/, '');
const prefix = (): string => `playpen:edit:${pagePath()}#`;
const route = (): string => location.search + (/^#[/!]/.test(location.hash) ? location.hash : '');

const names = new WeakMap<Element, string>();

function nameOf(element: Element): string {
  const known = names.get(element);
  if (known) return known;
  const name = `${element.id}~${fingerprint((element.getAttribute('src') ?? '') + addressesIn(element) + JSON.stringify(textsOf(element)))}`;
  names.set(element, name);
  return name;
}

export const forgetName = (element: Element): boolean => names.delete(element);

/** Snippets wake in crowds, so those that wake together share one look at the page. */
let listed: Element[] = [];

function siblingsOf(element: Element): Element[] {
  if (listed.includes(element)) return listed;
  queueMicrotask(() => (listed = []));
  return (listed = [
    ...((element.getRootNode() as Partial<ParentNode>).querySelectorAll?.('js-playpen') ?? []),
  ]);
}

/** Identical snippets are told apart by their order. */
function keyOf(element: Element, earlier: Element[]): string {
  const name = nameOf(element);
  return `${prefix()}${name}.${earlier.reduce((count, other) => count + Number(nameOf(other) === name), 1)}`;
}

/** `loaded` is the text of its files, which can change while the markup does not. */
export function slotOf(element: Element, loaded?: string): Slot {
  const elements = siblingsOf(element);
  const index = Math.max(0, elements.indexOf(element));
  return {
    version: addressesIn(element) ? CHANGED_TABS : WHOLE,
    key: keyOf(element, elements.slice(0, index)) + (loaded === undefined ? '' : `@${fingerprint(loaded)}`),
    route: route(),
    index,
  };
}

/** Where a snippet's own `localStorage` is kept. With an id, that outlasts the author's changes too. */
export function storageKeyOf(element: Element): string {
  const name = element.id || slotOf(element).key.slice(prefix().length);
  return `playpen:storage:${pagePath()}#${name}`;
}

function readEdit(key: string): Edit | null {
  const edit = readStored(key) as Edit | null;
  const isTexts = (texts: unknown): boolean =>
    (edit?.version === WHOLE ? typeof (texts as Texts)?.main === 'string' : Object(texts) === texts) &&
    Object.values(texts as Texts).every((text) => typeof text === 'string');
  const isKnown = edit?.version === WHOLE || edit?.version === CHANGED_TABS;
  return isKnown && isTexts(edit.texts) && isTexts(edit.original) ? edit : null;
}

/** The author's texts, with the reader's edit if there is one. */
export const loadEdit = (slot: Slot, original: Texts): Texts => ({
  ...original,
  ...readEdit(slot.key)?.texts,
});

/** Null forgets the edit. */
export function saveEdit(
  { version, key, route, index }: Slot,
  id: string,
  original: Texts,
  texts: Texts | null,
): boolean {
  if (!texts) return writeStored(key, null);
  const kept = (tabs: Tabs): Tabs =>
    Object.fromEntries(
      Object.entries(tabs).filter(([tab]) => version === WHOLE || texts[tab] !== original[tab]),
    );
  const edit: Edit = { version, route, id, index, original: kept(original), texts: kept(texts) };
  return writeStored(key, edit);
}

function likeness(a: string, b: string): number {
  const [first, second] = [a, b].map((text) => new Set(text.match(/\w+/g))) as [Set<string>, Set<string>];
  return [...first].filter((word) => second.has(word)).length / Math.max(1, first.size, second.size);
}

/** An edit whose snippet is no longer on the page, if this element is its likeliest successor. */
export function leftOverEdit(element: Element, slot: Slot): { texts: Tabs; discard(): void } | undefined {
  const stored = storedKeys(prefix()).filter((key) => key !== slot.key);
  if (stored.length === 0) return undefined;
  const elements = siblingsOf(element);
  for (const key of stored) {
    const [, name, occurrence] = /^(.*)\.(\d+)(@\w+)?$/.exec(key.slice(prefix().length)) ?? [];
    const owner = elements.filter((other) => nameOf(other) === name)[Number(occurrence) - 1];
    const edit = owner && owner !== element ? null : readEdit(key);
    if (!edit) continue;
    const score = (candidate: Element, at: number): number =>
      (edit.id && candidate.id === edit.id ? 10 : 0) +
      (edit.version === WHOLE
        ? likeness(edit.original.main ?? '', textsOf(candidate).main)
        : Number(addressesIn(candidate) !== '') / 2) +
      0.2 / (1 + Math.abs(at - edit.index));
    const scores = owner ? [] : elements.map(score);
    const best = Math.max(...scores);
    if (owner || (elements[scores.indexOf(best)] === element && (edit.route === slot.route || best > 0.8))) {
      return { texts: edit.texts, discard: () => writeStored(key, null) };
    }
  }
  return undefined;
}
