// The page is a frame within this one, because only a parent's policy can keep a frame from navigating itself.
import previewScript from 'script:worker/packs/dom/realm/preview.ts';
import { type RealmSource, whenReady } from '../../../frame/realms.ts';
import { PREVIEW_FEATURES } from '../../../protocol/limits.ts';

const PAGE = `<!doctype html><script>onmessage=(e)=>{if(e.source===parent){onmessage=null;Function(e.data+';return exported')()(e.ports)}}</script>`;
const FILL = 'position:fixed;inset:0;width:100%;height:100%;border:0';

/** How long the browser may take to tell this frame that the host has focused it. */
const FOCUS_NEWS_MS = 2000;

/** The host's word can arrive before the focus that it has given this frame, which would then take it from the page. */
function handFocusTo(frame: HTMLIFrameElement): void {
  function focus(): void {
    frame.focus({ preventScroll: true });
    frame.contentWindow?.focus();
  }
  focus();
  addEventListener('focus', () => setTimeout(focus), {
    once: true,
    signal: AbortSignal.timeout(FOCUS_NEWS_MS),
  });
}

export function openRealms(): RealmSource {
  // An inline frame takes its parent's base, so the page's addresses start from there with nothing added to its markup.
  const base = document.createElement('base');
  return {
    isPage: true,
    async take(isWanted, { visit }) {
      base.href = visit.url;
      document.head.append(base);
      const frame = Object.assign(document.createElement('iframe'), {
        srcdoc: PAGE,
        title: 'Page',
        allow: PREVIEW_FEATURES,
      });
      const { port1: port, port2 } = new MessageChannel();
      const signals = new MessageChannel();
      frame.style.cssText = FILL;
      frame.addEventListener(
        'load',
        () => frame.contentWindow?.postMessage(previewScript, '*', [port2, signals.port2]),
        { once: true },
      );
      document.body.replaceChildren(frame);
      const traits = await whenReady(port);
      const focus = (): void => handFocusTo(frame);
      return isWanted() ? { port, traits, signals: signals.port1, focus, close: () => frame.remove() } : null;
    },
  };
}
