// Builds the lesson's page, and takes it through the stages of loading.
import { hold } from '../../../realm/pending/activity.ts';
import {
  Promise,
  append,
  bare,
  defineProperty,
  each,
  listen,
  matches,
  nativeSetTimeout,
  realm,
} from '../../../realm/intrinsics.ts';
import { print } from '../../../realm/report/output.ts';
import { nextTask } from '../../../realm/tasks.ts';
import { patch } from '../../../realm/patch.ts';
import { adoptTree } from './inlineCode.ts';

const IMAGE_WAIT_MS = 5000;

let readyState: DocumentReadyState = 'loading';
let isLoading = false;
const waitingForLoad: (() => void)[] = [];

function copyAttributes(target: Element, source: Element): void {
  each(source.attributes, (attribute) => target.setAttributeNode(attribute.cloneNode() as Attr));
}

/** The page's nodes in the order that a parser makes them, and how many of them are in the document. */
const markup: { node: Node; parent: Node }[] = [];
let placed = 0;
let scripts: Element[] = [];

function queueChildren(source: Node, parent: Node): void {
  for (let node = source.firstChild; node; node = source.firstChild) {
    node.remove();
    append(markup, { node, parent });
    queueChildren(node, node);
  }
}

/** Scripts from a parsed document are inert; the frame has compiled them. */
export function preparePage(html: string, css: string): void {
  const parsed = new DOMParser().parseFromString(`<!doctype html>${html}`, 'text/html');
  const { documentElement: root, head, body } = document;
  each(parsed.querySelectorAll('meta[http-equiv]'), (meta) => meta.remove());
  scripts = Array.from(parsed.scripts);
  head.replaceChildren();
  body.replaceChildren();
  copyAttributes(root, parsed.documentElement);
  copyAttributes(head, parsed.head);
  copyAttributes(body, parsed.body);
  // Markup that leaves out its head and body is a fragment of a body, wherever a parser would put its first script.
  const hasOwnBody = matches(/<body[\s>]/i, html);
  queueChildren(parsed.head, head);
  if (css)
    append(markup, {
      node: Object.assign(document.createElement('style'), { textContent: css }),
      parent: head,
    });
  if (hasOwnBody) append(markup, { node: root.removeChild(body), parent: root });
  queueChildren(parsed.body, body);
}

/** Puts the markup in the document up to the end of the script of this index, which it returns; or else all of it. */
export function parseUpTo(index = -1): Element | undefined {
  const script = scripts[index];
  const isReached = (): boolean => script?.ownerDocument === document && markup[placed]?.parent !== script;
  if (placed === markup.length) return script;
  while (placed < markup.length && !isReached()) {
    const { node, parent } = markup[placed++] as (typeof markup)[number];
    parent.appendChild(node);
  }
  adoptTree(document.documentElement);
  return script;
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
      nextTask(() => {
        each(waitingForLoad, (callback) => callback());
        waitingForLoad.length = 0;
        release();
      });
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

export function whenLoaded(callback: () => void): void {
  if (readyState === 'complete') return callback();
  append(waitingForLoad, callback);
  // The snippet may have failed before it began.
  parseUpTo();
  finishLoading();
}

/** The markup's own script is inert, so a copy does the loading. */
export function loadScript(index: number): Promise<void> {
  const own = scripts[index] as HTMLScriptElement;
  const copy = document.createElement('script');
  each(
    own.attributes,
    ({ name, value }) =>
      matches(/^(src|type|crossorigin|integrity|data-.*)$/, name) && copy.setAttribute(name, value),
  );
  return new Promise((resolve) => {
    copy.onload = copy.onerror = (event) => {
      const { type } = event as Event;
      copy.remove();
      if (type === 'error') print('warn', () => [{ text: `The script ${copy.src} could not be loaded.` }]);
      own.dispatchEvent(new Event(type));
      resolve();
    };
    document.head.append(copy);
  });
}

export function imitateLoading(): void {
  defineProperty(Document.prototype, 'readyState', bare({ get: () => readyState }));
  patch(realm, 'print', () => undefined);
}
