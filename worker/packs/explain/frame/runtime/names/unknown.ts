// A name that nothing declares, in its place.
import type { AnyNode, Identifier } from 'acorn';
import type { Variable } from 'eslint-scope';
import { put } from '../../finding.ts';
import { type Tree } from '../../tree.ts';
import { type Scene } from '../scene.ts';

export interface Unknown extends Scene {
  name: string;
  node: Identifier;
  /** Every use of the name that no declaration covers. */
  uses: Identifier[];
  visible: Variable[];
}

export const isRead = ({ references }: Variable): boolean => references.some((use) => use.isRead());
export const declarationOf = (variable: Variable): Identifier => variable.identifiers[0] as never;
export const isCallee = (tree: Tree, node: AnyNode): boolean =>
  (tree.parentOf(node) as { callee?: AnyNode }).callee === node;

/** `{ a }` must keep its key when the value gets a longer name. */
export const expanded = (tree: Tree, node: Identifier, text: string): ReturnType<typeof put> =>
  put(node, (tree.parentOf(node) as { shorthand?: boolean }).shorthand ? `${node.name}: ${text}` : text);
