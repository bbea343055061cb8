// `after="id"`: a snippet that builds on earlier ones gets their text as its setup.
import type { Settings, Texts } from '../playpen/snippet.ts';
import type { SetupBlock } from '../runner/index.ts';
import { partOf, settingsOf, wordsOf } from './markup.ts';

export function playpenById(near: Element, id: string): Element | undefined {
  const found = (near.getRootNode() as Partial<NonElementParentNode>).getElementById?.(id.replace(/^#/, ''));
  return found?.localName === 'js-playpen' ? found : undefined;
}

/** Earliest first, each once. Throws for a missing id or a cycle. */
export function predecessorsOf(element: Element): Element[] {
  const ordered = new Set<Element>();
  function visit(current: Element, path: Element[]): void {
    for (const id of wordsOf(current, 'after')) {
      const earlier = playpenById(current, id);
      if (!earlier)
        throw new Error(`after="${id}" names no snippet: there is no <js-playpen id="${id}"> on this page.`);
      if (path.includes(earlier)) {
        const cycle = [...path.slice(path.indexOf(earlier)), earlier].map((link) => link.id).join(' → ');
        throw new Error(`The "after" attributes form a cycle: ${cycle}.`);
      }
      if (!ordered.has(earlier)) visit(earlier, [...path, earlier]);
      ordered.add(earlier);
    }
  }
  visit(element, [element]);
  return [...ordered];
}

/** The element's settings, with what it takes over from the snippets that it follows. */
export function chainedSettings(element: Element, currentTexts: (earlier: Element) => Texts): Settings {
  const settings = settingsOf(element);
  const setup: SetupBlock[] = [];
  const inherited: Record<string, string> = {};
  for (const earlier of predecessorsOf(element)) {
    const { main, ...others } = currentTexts(earlier);
    const hidden = partOf(earlier, 'setup');
    if (hidden !== undefined) setup.push({ name: `#${earlier.id} setup`, code: hidden });
    setup.push({ name: `#${earlier.id}`, code: main });
    Object.assign(inherited, others);
    if (settingsOf(earlier).language === 'typescript') settings.language = 'typescript';
  }
  if (typeof settings.setup === 'string') setup.push({ name: 'setup', code: settings.setup });
  return { ...settings, setup, inherited };
}
