// No script can redefine `location`, which in a preview is `about:srcdoc`. So code is given a stand-in where it names that.
import type { AnyNode, MemberExpression } from 'acorn';
import { keyName } from '../../analysis/nodes.ts';
import type { SyntaxTree } from '../../analysis/syntaxTree.ts';
import type { Tree } from '../../analysis/tree.ts';
import type { Rewrite } from '../../frame/compile/rewrite.ts';

interface Context<Parsed = SyntaxTree> {
  tree: Parsed;
  rewrite: Rewrite;
}

/** Brackets would cut an optional chain in two. */
function isMidChain(node: AnyNode): boolean {
  if (node.type === 'MemberExpression') return node.optional || isMidChain(node.object);
  return node.type === 'CallExpression' && (node.optional || isMidChain(node.callee));
}

/** Passes each `x` of `x.location` through `owner`, which swaps the window and the document, if `mayBeOne`. */
export function swapLocationOwners(
  { tree, rewrite }: Context,
  owner: string,
  mayBeOne: (object: MemberExpression['object']) => boolean = () => true,
): void {
  if (!tree.mentions.words.has('location')) return;
  for (const member of tree.all('MemberExpression')) {
    const { object } = member;
    const isConstructed = tree.parentOf(member).type === 'NewExpression';
    if (keyName(member) !== 'location' || object.type === 'Super' || isConstructed) continue;
    if (!isMidChain(object) && mayBeOne(object)) rewrite.passThrough(object, owner);
  }
}

/** `holder` has the stand-in as its `location`. */
export function swapFreeLocation({ tree, rewrite }: Context<Tree>, holder: string): void {
  if (!tree.mentions.words.has('location')) return;
  for (const node of tree.names) {
    if (node.name !== 'location' || !tree.isFree(node)) continue;
    const parent = tree.parentOf(node);
    const key = parent.type === 'Property' && parent.shorthand ? 'location:' : '';
    rewrite.replace(node, `${key}${holder}.location`);
  }
}
