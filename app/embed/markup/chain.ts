// `after="id"` and `scope="page"`: a snippet that builds on earlier ones gets their text as its setup.
import type { Settings, Texts } from '../../playpen/model/snippet.ts';
import type { SetupBlock } from '../../runner/index.ts';
import { settingsOf, wordsOf } from './markup.ts';
import { mainTextOf } from './source.ts';

const CLAIMS_ERROR = /\/[/*]\s*(=>|→|⇒|(expected )?output:)\s*(uncaught )?\w*Error\b/i;

const playpensBeside = (element: Element): Element[] => [
  ...((element.getRootNode() as ParentNode).querySelectorAll?.('js-playpen') ?? []),
];

const sharesPage = (element: Element): boolean => element.getAttribute('scope') === 'page';

/** What a snippet is called where another's error lies in it. */
const nameOf = (element: Element, all: Element[]): string =>
  element.id ? `#${element.id}` : `snippet ${all.indexOf(element) + 1}`;

export function playpenNamed(near: Element, name: string): Element | undefined {
  const all = playpensBeside(near);
  return all.find((element) => nameOf(element, all) === name);
}

/** Earliest first, each once. Throws for a missing id or a cycle. */
export function predecessorsOf(element: Element): Element[] {
  if (!element.hasAttribute('after') && !sharesPage(element)) return [];
  const all = playpensBeside(element);
  const ordered = new Set<Element>();

  function directlyBefore(current: Element): Element[] {
    const above = sharesPage(current) ? all.slice(0, Math.max(0, all.indexOf(current))) : [];
    const named = wordsOf(current, 'after').map((id) => {
      const earlier = all.find((other) => other.id === id.replace(/^#/, ''));
      if (earlier) return earlier;
      throw new Error(`after="${id}" names no snippet: there is no <js-playpen id="${id}"> on this page.`);
    });
    // The nearest brings those above it along.
    const nearest = above.findLast(
      (other) => sharesPage(other) && !wordsOf(other, 'expect').includes('timeout'),
    );
    return nearest ? [nearest, ...named] : named;
  }

  function visit(current: Element, path: Element[]): void {
    for (const earlier of directlyBefore(current)) {
      if (path.includes(earlier)) {
        const cycle = [...path.slice(path.indexOf(earlier)), earlier].map(
          (link) => link.id || nameOf(link, all),
        );
        throw new Error(`The "after" attributes form a cycle: ${cycle.join(' → ')}.`);
      }
      if (!ordered.has(earlier)) visit(earlier, [...path, earlier]);
      ordered.add(earlier);
    }
  }
  visit(element, [element]);
  return [...ordered];
}

const PAGE_FILE = './index.html';
const hasPage = (texts: Texts): boolean => texts.html !== undefined || texts[PAGE_FILE] !== undefined;

/** A lesson has one page, so a folder's takes the place of any that was handed down, with its styles. */
function dropPageFor(texts: Texts, inherited: Record<string, string>): void {
  if (texts[PAGE_FILE] === undefined) return;
  delete inherited.html;
  delete inherited.css;
}

/** The element's settings, with what it takes over from the snippets that it follows. `loaded` gives what files have added to a snippet's. */
export function chainedSettings(
  element: Element,
  currentTexts: (snippet: Element) => Texts,
  loaded: (snippet: Element) => Settings | undefined,
): Settings {
  const settings = { ...settingsOf(element), ...loaded(element) };
  const predecessors = predecessorsOf(element);
  const all = predecessors.length > 0 ? playpensBeside(element) : [];
  const setup: SetupBlock[] = [];
  const inherited: Record<string, string> = {};
  // The snippet whose HTML this one takes over was written to run after that HTML's scripts.
  const pageOwner =
    !hasPage(currentTexts(element)) && predecessors.findLast((each) => hasPage(currentTexts(each)));
  let assets: Settings['assets'];
  for (const earlier of predecessors) {
    const { main, ...others } = currentTexts(earlier);
    const name = nameOf(earlier, all);
    const own = { ...settingsOf(earlier), ...loaded(earlier) };
    // A book has sketches that were never meant to run. What a reader has broken is another matter.
    const isAuthors = sharesPage(element) && main === mainTextOf(earlier);
    const mayFail = isAuthors || wordsOf(earlier, 'expect').includes('error') || CLAIMS_ERROR.test(main);
    if (typeof own.setup === 'string') setup.push({ name: `${name} setup`, code: own.setup });
    const followsPage = earlier === pageOwner;
    setup.push({
      name,
      code: main,
      mayFail,
      followsPage,
      quiet: sharesPage(element),
      strict: own.strict && undefined,
    });
    dropPageFor(currentTexts(earlier), inherited);
    Object.assign(inherited, others);
    if (own.assets) assets = { ...assets, ...own.assets };
    if (own.language === 'typescript') settings.language = 'typescript';
    // A page's author has not chosen what each snippet follows, so what those need comes along.
    if (!sharesPage(element)) continue;
    settings.allow = [...new Set([...(own.allow ?? []), ...(settings.allow ?? [])])];
    if (own.imports) settings.imports = { ...own.imports, ...settings.imports };
    if (own.globals) settings.globals = { ...own.globals, ...settings.globals };
  }
  if (typeof settings.setup === 'string') setup.push({ name: 'setup', code: settings.setup });
  dropPageFor(currentTexts(element), inherited);
  if (assets) settings.assets = { ...assets, ...settings.assets };
  return { ...settings, setup, inherited };
}
