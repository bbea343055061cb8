// Gives a place to the things that a stack trace cannot locate.
import type { AnyNode } from 'acorn';
import type { PassContext } from './pass.ts';

const DIALOGS = ['alert', 'prompt', 'confirm'];

/** The last name in `f` or `a.b.f`. */
export function calleeName(node: AnyNode): string {
  if (node.type === 'Identifier') return node.name;
  return node.type === 'MemberExpression' && !node.computed ? calleeName(node.property) : '';
}

export function markTraceSites({ all, hooks, rewrite, site }: PassContext, stackHasLines: boolean): void {
  function markThrown(value: AnyNode | undefined, at: number): void {
    const hasStack = value?.type === 'NewExpression' && calleeName(value.callee).endsWith('Error');
    if (!value || value.type === 'SpreadElement' || (hasStack && stackHasLines)) return;
    rewrite.passThrough(value, `${hooks}.thrown`, site(at));
  }

  for (const { node } of all('ThrowStatement')) markThrown(node.argument, node.start);
  for (const { node } of all('CallExpression')) {
    const { callee } = node;
    if (calleeName(callee) === 'reject') markThrown(node.arguments[0], node.start);
    const prints =
      DIALOGS.includes(calleeName(callee)) ||
      (callee.type === 'MemberExpression' && calleeName(callee.object) === 'console');
    if (stackHasLines || !prints) continue;
    // Marked after the last argument, since an argument may print something itself.
    const last = node.arguments.at(-1);
    if (last)
      rewrite.passThrough(
        last.type === 'SpreadElement' ? last.argument : last,
        `${hooks}.at`,
        site(node.start),
      );
    else rewrite.insert(node.end - 1, `...${hooks}.at(${site(node.start)},[])`);
  }
}
