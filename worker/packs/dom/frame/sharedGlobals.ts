// Each script is a scope inside the last, but on a page a `var` or function that is declared again is the same global.
import { hook } from '../../../wire/hooks.ts';
import { declaredBy, isA } from '../../../analysis/nodes.ts';
import type { Pass } from '../../../frame/compile/pass.ts';
import { scriptNames } from '../../../frame/compile/passes/topLevel.ts';

/** Gives a pass for the classic scripts of one page, in their order. */
export function sharingGlobals(): Pass {
  const earlier = new Set<string>();
  return (context) => {
    const { tree, hooks, prologue, rewrite } = context;
    const { functions, variables } = scriptNames(tree);
    // First, while the scope that is kept is still the earlier script's.
    for (const name of functions)
      if (earlier.has(name))
        prologue.unshift(`${hook(hooks, 'assignerOf')}(${JSON.stringify(name)})(${name});`);

    for (const node of tree.all('VariableDeclaration')) {
      const names = node.kind === 'var' && tree.isAtTopLevel(node) ? declaredBy(node) : [];
      if (!names.some((name) => earlier.has(name))) continue;
      // Without its keyword it is an assignment.
      const parent = tree.parentOf(node);
      const isLoopTarget = isA(parent, 'ForInStatement', 'ForOfStatement') && parent.left === node;
      rewrite.replace({ start: node.start, end: node.start + 'var'.length }, isLoopTarget ? '' : 'void 0,');
      for (const name of names) if (!earlier.has(name)) prologue.push(`var ${name};`);
    }
    for (const name of [...functions, ...variables]) earlier.add(name);
  };
}
