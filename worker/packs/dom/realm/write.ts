// On a page that has really loaded, `document.write` would wipe the document and our listeners with it.
import {
  type Callable,
  apply,
  bare,
  defineProperty,
  describe,
  each,
  nativeMicrotask,
} from '../../../realm/intrinsics.ts';
import { disguise, patch } from '../../../realm/patch.ts';

/** Where written markup goes: before this node, or at the end of the body. */
let place: ChildNode | null = null;
/** Markup whose tags are still open, and the nodes that it has given so far. */
let open: { markup: string; nodes: ChildNode[] } | null = null;

let running: Element | undefined;

export function writeAfter(script: Element | undefined): void {
  running = script;
  nativeMicrotask(() => running === script && (running = undefined));
  open = null;
  place = script && document.body?.contains(script) ? script : null;
  if (place) nativeMicrotask(() => (place = null));
}

function write(text: string): void {
  const markup = (open?.markup ?? '') + text;
  each(open?.nodes ?? [], (node) => node.remove());
  const template = document.createElement('template');
  // A comment added at the end comes out at the top level only if every tag was closed.
  template.innerHTML = `${markup}<!---->`;
  const isClosed = template.content.lastChild instanceof Comment;
  template.innerHTML = markup;
  open = isClosed ? null : { markup, nodes: Array.from(template.content.childNodes) };
  if (place?.isConnected) place.before(template.content);
  else (document.body ?? document.head).append(template.content);
}

export function imitateWriting(): void {
  const current = describe(Document.prototype, 'currentScript')?.get as Callable;
  const get = disguise(current, (native, receiver) => apply(native, receiver, []) ?? running ?? null);
  defineProperty(Document.prototype, 'currentScript', bare({ get }));
  const writing =
    (ending: string) =>
    (_: Callable, __: unknown, args: unknown[]): void =>
      write(args.join('') + ending);
  patch(Document.prototype, 'write', writing(''));
  patch(Document.prototype, 'writeln', writing('\n'));
  patch(Document.prototype, 'open', () => (document.body.replaceChildren(), document));
  patch(Document.prototype, 'close', () => undefined);
}
