// Each script is a scope inside the last, but on a page a `var` or function that is declared again is the same global.
import type { Pass } from '../../../frame/compile/pass.ts';
import { declaredBy } from '../../../frame/compile/survey.ts';
import { scriptNames } from '../../../frame/compile/topLevel.ts';

/** Gives a pass for the classic scripts of one page, in their order. */
export function sharingGlobals(): Pass {
  const earlier = new Set<string>();
  return (context) => {
    const { all, hooks, prologue, rewrite } = context;
    const { functions, variables } = scriptNames(context);
    // First, while the scope that is kept is still the earlier script's.
    for (const name of functions)
      if (earlier.has(name)) prologue.unshift(`${hooks}.assignerOf(${JSON.stringify(name)})(${name});`);

    for (const { node, parent, nested } of all('VariableDeclaration')) {
      const names = node.kind === 'var' && !nested ? declaredBy(node) : [];
      if (!names.some((name) => earlier.has(name))) continue;
      // Without its keyword it is an assignment.
      const isLoopTarget = /^For(In|Of)/.test(parent.type) && 'left' in parent && parent.left === node;
      rewrite.replace({ start: node.start, end: node.start + 'var'.length }, isLoopTarget ? '' : 'void 0,');
      for (const name of names) if (!earlier.has(name)) prologue.push(`var ${name};`);
    }
    for (const name of [...functions, ...variables]) earlier.add(name);
  };
}
