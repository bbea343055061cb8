// No script can redefine `location`, which in a preview is `about:srcdoc`. So code is given a stand-in where it names that.
import { keyName } from '../../../analysis/nodes.ts';
import type { PassContext } from '../../../frame/compile/pass.ts';
import { hook } from '../../../wire/hooks.ts';
import type { PageHooks } from '../wire.ts';

export function swapLocation({ tree, rewrite, hooks }: PassContext, outerNames: Set<string>): void {
  if (!tree.mentions.words.has('location')) return;
  const standIn = hook<PageHooks>(hooks, 'location');
  for (const node of tree.names) {
    const parent = tree.parentOf(node);
    if (outerNames.has(node.name)) continue;
    if (node.name === 'location' && tree.isFree(node))
      rewrite.replace(node, parent.type === 'Property' && parent.shorthand ? `location:${standIn}` : standIn);
    const isOwner =
      parent.type === 'MemberExpression' && parent.object === node && keyName(parent) === 'location';
    if (node.name === 'document' && isOwner && tree.isFree(node)) rewrite.replace(node, hooks);
  }
}
