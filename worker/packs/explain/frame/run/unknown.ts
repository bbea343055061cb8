// A name that nothing declares, in its place.
import type { Identifier } from 'acorn';
import type { Variable } from 'eslint-scope';
import { type Edit, put } from '../../../../analysis/diagnostic.ts';
import type { Tree } from '../../../../analysis/tree.ts';
import type { Scene } from './scene.ts';

export interface Unknown extends Scene {
  name: string;
  node: Identifier;
  /** Every use of the name that no declaration covers. */
  uses: Identifier[];
  visible: Variable[];
}

/** `{ a }` must keep its key when the value gets a longer name. */
export const expanded = (tree: Tree, node: Identifier, text: string): Edit =>
  put(node, (tree.parentOf(node) as { shorthand?: boolean }).shorthand ? `${node.name}: ${text}` : text);
