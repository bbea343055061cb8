// A script that code makes runs as it enters the page, unless it came from `innerHTML` or has run
// before. The page's policy keeps the browser from running it, so this keeps the same account.
import {
  type Callable,
  SafeWeakMap,
  append,
  apply,
  each,
  listen,
  realm,
  stopEvent,
} from '../../../../realm/intrinsics.ts';
import { patch, patchSetter } from '../../../../realm/patch.ts';
import { holdForNextTask } from '../../../../realm/pending/activity.ts';
import { addressOf, kindOf } from '../../scriptKinds.ts';
import { elementsNamed } from './elements.ts';
import { isOursToRun, runScript, watchLoad } from './scripts.ts';

const SIBLING_METHODS = ['before', 'after', 'replaceWith'];
const CHILD_METHODS = ['append', 'prepend', 'replaceChildren'];
const INSERTERS: [holder: object, names: string[]][] = [
  [Node.prototype, ['appendChild', 'insertBefore', 'replaceChild']],
  [Element.prototype, CHILD_METHODS.concat(SIBLING_METHODS, 'insertAdjacentElement')],
  [DocumentFragment.prototype, CHILD_METHODS],
  [CharacterData.prototype, SIBLING_METHODS],
  [Range.prototype, ['insertNode']],
];

const unstarted = new SafeWeakMap<Element, true>();
/** Most pages never have one, and then pay nothing for the search. */
let hasUnstarted = false;

export function markUnstarted(script: Element): void {
  unstarted.set(script, true);
  hasUnstarted = true;
}

const unstartedIn = (node: unknown): Element[] =>
  hasUnstarted && node instanceof Node
    ? elementsNamed('script', node).filter((script) => unstarted.has(script))
    : [];

function startIfDue(script: Element): void {
  const kind = kindOf(script);
  if (!kind || !script.isConnected || script.ownerDocument !== document || !unstarted.delete(script)) return;
  const address = addressOf(script);
  if (address !== null && !isOursToRun(address)) watchLoad(script);
  else if (kind === 'module') holdForNextTask(() => runScript(script));
  else runScript(script);
}

/** For a change that none of the patches saw. */
export const startScriptsIn = (node: Node): void => each(unstartedIn(node), startIfDue);

function inserting(native: Callable, receiver: unknown, args: unknown[]): unknown {
  if (!hasUnstarted) return apply(native, receiver, args);
  // Afterwards, a fragment is empty.
  const scripts = unstarted.has(receiver as Element) ? [receiver as Element] : [];
  each(args, (node) => each(unstartedIn(node), (script) => append(scripts, script)));
  const result = apply(native, receiver, args);
  each(scripts, startIfDue);
  return result;
}

function creating(native: Callable, receiver: unknown, args: unknown[]): unknown {
  const made = apply(native, receiver, args) as Element | DocumentFragment;
  if (made instanceof DocumentFragment) each(elementsNamed('script', made), markUnstarted);
  else if (made.localName === 'script') markUnstarted(made);
  return made;
}

/** A copy has started if its original has. */
function copied(original: unknown, copy: unknown): unknown {
  if (!hasUnstarted) return copy;
  const originals = elementsNamed('script', original as Node);
  each(
    elementsNamed('script', copy as Node),
    (script, at) => unstarted.has(originals[at] as Element) && markUnstarted(script),
  );
  return copy;
}

export function runMadeScripts(): void {
  each(INSERTERS, (pair) => each(pair[1], (name) => patch(pair[0], name, inserting)));
  each(['text', 'textContent', 'innerText', 'src'], (name) =>
    patchSetter(HTMLScriptElement.prototype, name, inserting),
  );
  each(['createElement', 'createElementNS'], (name) => patch(Document.prototype, name, creating));
  patch(Range.prototype, 'createContextualFragment', creating);
  patch(Node.prototype, 'cloneNode', (native, node, args) => copied(node, apply(native, node, args)));
  patch(Document.prototype, 'importNode', (native, receiver, args) =>
    copied(args[0], apply(native, receiver, args)),
  );

  // The browser's word that it was not allowed to run a script, which has run all the same.
  listen(
    realm,
    'error',
    (event) => {
      const { target } = event;
      if (!event.isTrusted || !(target instanceof Element) || target.localName !== 'script') return;
      const address = addressOf(target);
      if (address === null || isOursToRun(address)) stopEvent(event);
    },
    true,
  );
}
