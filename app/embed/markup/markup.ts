// What an element's attributes and slotted children say. `playpen check` reads snippets with this too.
import { isTyped } from '../../../worker/analysis/dialect.ts';
import type { Settings, Texts } from '../../playpen/model/snippet.ts';
import { attributeOf, flagOf } from './attributeProperties.ts';
import { type Part, authoredIn, mainHolder, mainTextOf, textOf } from './source.ts';

const SLOTS = ['html', 'css', 'file', 'setup', 'checks', 'solution'];
/** What an author can say of a tab. */
export const ROLES = ['hidden', 'readonly', 'active'];

export const wordsOf = (element: Element, name: string): string[] =>
  element.getAttribute(name)?.match(/[^\s,]+/g) ?? [];

export function jsonOf<T>(element: Element, name: string): T | undefined {
  const text = element.getAttribute(name);
  try {
    return text === null ? undefined : (JSON.parse(text) as T);
  } catch (cause) {
    throw new SyntaxError(`The attribute "${name}" must be JSON: ${(cause as Error).message}`, { cause });
  }
}

function millisecondsOf(element: Element, limit: string): number | undefined {
  const name = [`${limit}-ms`, `${limit}ms`, limit].find((spelling) => element.hasAttribute(spelling));
  const text = name && element.getAttribute(name);
  if (name && !(Number(text) > 0))
    throw new RangeError(`The attribute "${name}" must be a number of milliseconds above 0, not "${text}"`);
  return name ? Number(text) : undefined;
}

function previewHeightOf(element: Element): number | undefined {
  const text = attributeOf(element, 'preview-height');
  if (text === null || text === 'auto') return undefined;
  const height = Number(text.replace(/px$/, ''));
  if (height > 0 && height < Infinity) return height;
  throw new RangeError(`The attribute "preview-height" must be a number of pixels above 0, not "${text}"`);
}

/** A script child cannot hold its own end tag, so there it is written with a backslash. */
const slottedText = (holder: Element): string =>
  holder.localName === 'script' && holder.slot === 'html'
    ? textOf(holder).replaceAll('<\\/script', '</script')
    : textOf(holder);

/** A `pre` needs `hidden` to stay off the page, so there only `data-hidden` speaks of its tab. */
const rolesOf = (holder: Element): string[] =>
  ROLES.filter((role) => {
    const mayBeBare = role !== 'hidden' || holder.localName === 'script';
    return flagOf(holder, `data-${role}`) ?? (mayBeBare && flagOf(holder, role));
  });

export const fileNameIn = (address: string): string => address.replace(/[?#].*|^[^?#]*\//g, '');

/** Those of one slot, or all. */
export function partsOf(element: Element, only?: string): Part[] {
  const isWanted = ({ slot }: { slot: string }): boolean => (only ? slot === only : SLOTS.includes(slot));
  const children = [...element.children].filter(isWanted).map((child): Part => {
    const src = child.getAttribute('data-src') ?? undefined;
    const name = child.getAttribute('data-name') ?? child.getAttribute('name') ?? (src && fileNameIn(src));
    return { slot: child.slot, name, text: slottedText(child), src, roles: rolesOf(child) };
  });
  return [...(authoredIn(element)?.parts.filter(isWanted) ?? []), ...children];
}

export function tabOfPart({ slot, name = 'file.js' }: Part): string {
  if (slot !== 'file') return slot;
  return /^\.\.?\//.test(name) ? name : `./${name}`;
}

export const partOf = (element: Element, name: string): string | undefined =>
  partsOf(element, name)[0]?.text ?? element.getAttribute(name) ?? undefined;

export function textsOf(element: Element, main: string = mainTextOf(element)): Texts {
  const page = ['html', 'css']
    .map((name) => [name, partOf(element, name)])
    .filter(([, text]) => text !== undefined);
  const modules = partsOf(element, 'file').map((part) => [tabOfPart(part), part.text]);
  return { main, ...(Object.fromEntries([...page, ...modules]) as object) };
}

function languageOf(element: Element): Settings['language'] {
  const named = element.getAttribute('language')?.toLowerCase();
  if (named) return ({ js: 'javascript', ts: 'typescript' }[named] ?? named) as Settings['language'];
  const isTypeScript =
    isTyped(element.getAttribute('src') ?? undefined, { language: 'javascript' }) ||
    mainHolder(element).closest('.language-ts, .language-typescript');
  return isTypeScript ? 'typescript' : 'javascript';
}

/** Whether the reader's `localStorage` outlasts a run. */
export const keepsStorage = (element: Element): boolean => element.getAttribute('storage') === 'keep';

/** Throws for an attribute that makes no sense; the runner checks the rest. */
export function settingsOf(element: Element): Settings {
  return {
    timeoutMs: millisecondsOf(element, 'timeout'),
    busyMs: millisecondsOf(element, 'busy'),
    strict: flagOf(element, 'strict'),
    language: languageOf(element),
    env: (element.getAttribute('env') ?? undefined) as Settings['env'],
    allow: wordsOf(element, 'allow'),
    imports: jsonOf(element, 'imports'),
    assets: jsonOf(element, 'assets'),
    globals: jsonOf(element, 'globals'),
    values: flagOf(element, 'values'),
    setup: partOf(element, 'setup'),
    checks: partOf(element, 'checks'),
    previewHeight: previewHeightOf(element),
  };
}
