// The page's policy stops inline handlers, since they would run unguarded. This runs them instead.
import { runCallback } from '../../../realm/report/errors.ts';
import {
  type Bag,
  type Callable,
  SafeWeakMap,
  apply,
  bare,
  each,
  hasProperty,
  matches,
  stringify,
} from '../../../realm/intrinsics.ts';
import { patch } from '../../../realm/patch.ts';
import { evaluateGlobally } from '../../../realm/globals/dynamicCode.ts';
import { giveSource } from '../../../realm/globals/functionSources.ts';
import { standIn } from '../../../realm/globals/standIn.ts';
import { fileUrlOf } from '../../../wire/messages.ts';
import { placeThrown } from '../../../realm/report/trace.ts';
import { eachElement } from './loading/elements.ts';

const adopted = new SafeWeakMap<object, Record<string, { text: string; handler: Callable } | undefined>>();
const standIns: Bag = bare({ window: standIn, self: standIn, globalThis: standIn });

let markup = '';
let markupUrl = '';

export function rememberMarkup(html: string, file: string): void {
  markup = html;
  markupUrl = fileUrlOf(file);
}

/** Blanks that put a handler at its line and column in the HTML, one line down. Null for one that code has made. */
function blanksBefore(name: string, text: string): string | null {
  let at = text ? markup.indexOf(text) : -1;
  while (
    at >= 0 &&
    !markup
      .slice(0, at)
      .toLowerCase()
      .replace(/\s*=\s*["']?$/, '')
      .endsWith(name)
  )
    at = markup.indexOf(text, at + 1);
  if (at < 0) return null;
  const lines = markup.slice(0, at).split('\n');
  return '\n'.repeat(lines.length) + ' '.repeat(lines.at(-1)?.length ?? 0);
}

/** The scopes are those that HTML gives a handler: the element, its form, the document, then the globals. */
function handlerFor(element: object, name: string, text: string): Callable {
  let compiled: Callable | undefined;
  let line: number | undefined;
  return function (this: unknown, ...args: unknown[]): unknown {
    const blanks = compiled ? null : blanksBefore(name, text);
    line ??= blanks?.split('\n').length;
    const build = `(function(){with(arguments[0])with(document)with(arguments[1])with(arguments[2])return{${stringify(name)}:function(${element instanceof SVGElement ? 'event,evt=event' : 'event'}){${blanks ?? ''}${text}\n}}[${stringify(name)}]})${blanks === null ? '' : `\n//# sourceURL=${markupUrl}`}`;
    compiled ??= (evaluateGlobally(build) as Callable)(
      standIns,
      (element as HTMLInputElement).form ?? bare({}),
      element,
    ) as Callable;
    try {
      return apply(compiled, this === window ? standIn : this, args);
    } catch (thrown) {
      if (line !== undefined) placeThrown(thrown, `${markupUrl}:${line}:1`);
      throw thrown;
    }
  };
}

export function runScriptUrl(href: string): void {
  const code = href.slice('javascript:'.length).replace(/(%[\da-f]{2})+/gi, decodeURIComponent);
  runCallback(handlerFor(bare({}), 'href', code), window, []);
}

/** `isLatest` says that the attribute has only just been set. */
export function adoptHandler(element: Element, name: string, isLatest = false): void {
  const text = element.getAttribute(name);
  const handlers = adopted.get(element) ?? bare<NonNullable<ReturnType<typeof adopted.get>>>({});
  if (text === null || (handlers[name]?.text === text && !isLatest) || !hasProperty(element, name)) return;
  const properties = element as unknown as Bag;
  // A function that the snippet has assigned since takes precedence, as on any page.
  const isFree = isLatest || !properties[name] || properties[name] === handlers[name]?.handler;
  const handler = handlerFor(element, name, text);
  giveSource(handler, `function ${name}(event) {\n${text}\n}`);
  handlers[name] = { text, handler };
  adopted.set(element, handlers);
  if (isFree) properties[name] = handler;
}

function adoptHandlers(target: unknown): void {
  if (target instanceof Element)
    each(target.getAttributeNames(), (name) => matches(/^on/, name) && adoptHandler(target, name));
}

/** For an element that was added too recently for the observer to have seen it. */
export function adoptAlong(event: Event): void {
  each(
    event.composedPath(),
    (target) => target instanceof Element && adoptHandler(target, `on${event.type}`),
  );
}

export function adoptTree(root: Node): void {
  // A template's content is a pattern for copies, and handles no events.
  eachElement(root, (element) => element.ownerDocument === document && adoptHandlers(element));
}

export function runInlineHandlers(): void {
  const adoptFirst = (native: Callable, receiver: unknown, args: unknown[]): unknown => {
    adoptHandlers(receiver);
    return apply(native, receiver, args);
  };
  patch(Element.prototype, 'setAttribute', (native, element, args) => {
    apply(native, element, args);
    if (typeof args[0] === 'string' && matches(/^on/, args[0]))
      adoptHandler(element as Element, args[0], true);
  });
  patch(HTMLElement.prototype, 'click', adoptFirst);
  patch(EventTarget.prototype, 'dispatchEvent', adoptFirst);
}
