// Notices the handlers, scripts and addresses that code brings into the page.
import { append, apply, each, matches, nativeMicrotask } from '../../../realm/intrinsics.ts';
import { isHalted, onHalt } from '../../../realm/link.ts';
import { patch } from '../../../realm/patch.ts';
import { serveElement } from './addresses/elements.ts';
import { mayNameFile, serveTree } from './addresses/index.ts';
import { whenStretchIsLong } from './limits/guard.ts';
import { adoptHandler, adoptTree } from './handlers.ts';
import { startScriptsIn } from './loading/madeScripts.ts';

function noticeTree(root: Node): void {
  adoptTree(root);
  serveTree(root);
  startScriptsIn(root);
}

function notice({ target, attributeName, addedNodes }: MutationRecord): void {
  if (attributeName && matches(/^on/, attributeName)) adoptHandler(target as Element, attributeName);
  if (mayNameFile(attributeName) || (target as Element).localName === 'style')
    serveElement(target as Element);
  if ((target as Element).localName === 'script') startScriptsIn(target);
  each(addedNodes, noticeTree);
}

const observer = new MutationObserver((changes) => each(changes, notice));
const roots: Node[] = [document];
let isPutOff = false;

const observe = (root: Node): void =>
  observer.observe(root, { subtree: true, childList: true, attributes: true });

/** A long loop would pile up records, and keep alive every node that it had removed. One search afterwards is cheaper. */
function putChangesOff(): void {
  if (isPutOff) return;
  isPutOff = true;
  observer.disconnect();
  nativeMicrotask(() => {
    isPutOff = false;
    if (isHalted()) return;
    each(roots, observe);
    noticeTree(document);
  });
}

export function watchChanges(): void {
  observe(document);
  whenStretchIsLong(putChangesOff);
  patch(Element.prototype, 'attachShadow', (native, host, args) => {
    const root = apply(native, host, args) as ShadowRoot;
    append(roots, root);
    observe(root);
    return root;
  });
  onHalt(() => observer.disconnect());
}
