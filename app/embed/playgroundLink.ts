// "Open in playground": the snippet as the reader has it, in a share link.
import type { Command } from '../ui/menu/command.ts';
import type { PlaypenModel } from '../playpen/model/model.ts';
import { lazy } from '../runner/loading/lazy.ts';
import { flagOf } from './markup/attributeProperties.ts';

const loadLinker = lazy('the playground’s link', () => import('../playpen/share/snippetLink.ts'));

/** The playground stands beside our own files, unless a bundler has taken those in and left it out. */
function playgroundOf(element: Element): string | undefined {
  const named = element.getAttribute('playground');
  const { scriptUrl } = element.constructor as { scriptUrl?: string };
  if (flagOf(element, 'playground') === false) return undefined;
  if (named) return URL.canParse(named, document.baseURI) ? new URL(named, document.baseURI).href : undefined;
  return scriptUrl && /(?<!\/bundler)\/embed\.js(\?|$)/.test(scriptUrl)
    ? new URL('index.html', scriptUrl).href
    : undefined;
}

export function playgroundCommands(element: Element, model: PlaypenModel): Command[] {
  const address = playgroundOf(element);
  // A link grants no network, so it could not load what `imports` names.
  if (!address?.startsWith('http') || element.hasAttribute('imports')) return [];

  async function open(): Promise<void> {
    // Opened now, while the browser still knows that the reader asked for it.
    const tab = window.open();
    model.notices.flash('');
    try {
      const fragment = await (
        await loadLinker()
      ).fragmentFor(model.shownTexts, model.host.settings(), model.stepping.get().step?.index);
      if (!tab) return model.notices.flash(model.get().say('popupBlocked'));
      tab.opener = null;
      tab.location.replace(new URL(fragment, address));
    } catch (error) {
      tab?.close();
      model.notices.flash(model.wordsFor(error as Error));
    }
  }
  return [{ label: model.get().say('openInPlayground'), act: () => void open() }];
}
