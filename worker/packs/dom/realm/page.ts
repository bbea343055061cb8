// Builds the lesson's page, and takes it through the stages of loading.
import { hold } from '../../../realm/pending/activity.ts';
import { bare, defineProperty, each, listen, nativeSetTimeout, realm } from '../../../realm/intrinsics.ts';
import { nextTask } from '../../../realm/tasks.ts';
import { patch } from '../../../realm/patch.ts';
import { adoptTree } from './inlineCode.ts';

const IMAGE_WAIT_MS = 5000;

let readyState: DocumentReadyState = 'loading';
let isLoading = false;

function copyInto(target: Element, source: Element): void {
  each(source.attributes, (attribute) => target.setAttributeNode(attribute.cloneNode() as Attr));
  if (target !== document.documentElement) while (source.firstChild) target.append(source.firstChild);
}

/** Scripts from a parsed document are inert; the frame has compiled them. */
export function buildPage(html: string, css: string): void {
  const parsed = new DOMParser().parseFromString(`<!doctype html>${html}`, 'text/html');
  each(parsed.querySelectorAll('meta[http-equiv]'), (meta) => meta.remove());
  document.head.replaceChildren();
  document.body.replaceChildren();
  copyInto(document.documentElement, parsed.documentElement);
  copyInto(document.head, parsed.head);
  copyInto(document.body, parsed.body);
  if (css) document.head.appendChild(document.createElement('style')).textContent = css;
  adoptTree(document.documentElement);
}

function advanceTo(state: DocumentReadyState): void {
  readyState = state;
  document.dispatchEvent(new Event('readystatechange'));
}

/** The real events fired before there was a snippet to hear them. */
export function finishLoading(): void {
  if (isLoading) return;
  isLoading = true;
  const release = hold();
  nextTask(() => {
    advanceTo('interactive');
    document.dispatchEvent(new Event('DOMContentLoaded', { bubbles: true }));
    let waiting = 1;
    const arrive = (): void => {
      if (--waiting > 0 || readyState === 'complete') return;
      advanceTo('complete');
      window.dispatchEvent(new Event('load'));
      release();
    };
    each(document.images, (image) => {
      if (image.complete || image.loading === 'lazy') return;
      waiting++;
      each(['load', 'error'], (type) => listen(image, type, arrive));
    });
    if (waiting > 1) nativeSetTimeout(() => ((waiting = 0), arrive()), IMAGE_WAIT_MS);
    nextTask(arrive);
  });
}

export function imitateLoading(): void {
  defineProperty(Document.prototype, 'readyState', bare({ get: () => readyState }));
  patch(realm, 'print', () => undefined);
}
