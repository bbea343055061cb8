// A text as the lint rules see it. They read the code and never run it.
import { type AnyNode, type Program, parse } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { type Reference, analyze } from 'eslint-scope';
import { scopeOptionsFor } from '../../../worker/protocol.ts';
import type { Finding, Rule } from './finding.ts';

export interface Source {
  text: string;
  /** Each node, with its parent. */
  parents: Map<AnyNode, AnyNode>;
  references: Map<AnyNode, Reference>;
  /** Whether setup code or the host has this name. */
  isKnown(name: string): boolean;
}

export const finding = (
  rule: Rule,
  { start, end }: { start: number; end: number },
  values?: Finding['values'],
): Finding => ({ rule, start, end, values });

function treeOf(text: string): Program | null {
  for (const sourceType of ['script', 'module'] as const) {
    try {
      return parse(text, {
        ecmaVersion: 'latest',
        sourceType,
        ranges: true,
        allowAwaitOutsideFunction: true,
        allowReturnOutsideFunction: true,
      });
    } catch {
      // Half-typed code gets no marks.
    }
  }
  return null;
}

export function sourceOf(text: string, isKnown: Source['isKnown']): Source | null {
  const tree = treeOf(text);
  if (!tree) return null;
  const parents = new Map<AnyNode, AnyNode>();
  fullAncestor(tree, (node: AnyNode, _, ancestors: AnyNode[]) => parents.set(node, ancestors.at(-2) ?? tree));
  const references = analyze(tree as never, scopeOptionsFor(tree.sourceType)).scopes.flatMap(
    (scope) => scope.references,
  );
  return {
    text,
    parents,
    isKnown,
    references: new Map(references.map((reference) => [reference.identifier as never, reference])),
  };
}
