// A property that its owner does not have, in its place.
import type { AnyNode, MemberExpression } from 'acorn';
import type { Tree } from '../../../../../analysis/tree.ts';
import type { Fact } from '../../../../../wire/evidence.ts';
import type { Scene } from '../scene.ts';

export interface Lack extends Scene {
  member: MemberExpression;
  key: string;
  /** Of the owner. Unknown when that is the result of a call. */
  fact: Fact | undefined;
  values: { part: string; owner: string; key: string };
}

export const definesKey = (tree: Tree, node: AnyNode): boolean =>
  node.type !== 'MemberExpression' || tree.isAssigned(node);
