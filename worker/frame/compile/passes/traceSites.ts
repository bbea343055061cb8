// Gives a place to the things that a stack trace cannot locate.
import { hook } from '../../../wire/hooks.ts';
import type { AnyNode } from 'acorn';
import { lastName } from '../../../analysis/nodes.ts';
import type { PassContext } from '../pass.ts';

const DIALOGS = ['alert', 'prompt', 'confirm'];

export function markTraceSites({ tree, hooks, rewrite, site }: PassContext, stackHasLines: boolean): void {
  function markThrown(value: AnyNode | undefined, at: number): void {
    const hasStack = value?.type === 'NewExpression' && lastName(value.callee)?.endsWith('Error');
    if (!value || value.type === 'SpreadElement' || (hasStack && stackHasLines)) return;
    rewrite.passThrough(value, hook(hooks, 'thrown'), site(at));
  }

  for (const node of tree.all('ThrowStatement')) markThrown(node.argument, node.start);
  for (const node of tree.all('CallExpression')) {
    const { callee } = node;
    if (lastName(callee) === 'reject') markThrown(node.arguments[0], node.start);
    const prints =
      DIALOGS.includes(lastName(callee) ?? '') ||
      (callee.type === 'MemberExpression' && lastName(callee.object) === 'console');
    if (stackHasLines || !prints) continue;
    // Marked after the last argument, since an argument may print something itself.
    const last = node.arguments.at(-1);
    if (last)
      rewrite.passThrough(
        last.type === 'SpreadElement' ? last.argument : last,
        hook(hooks, 'at'),
        site(node.start),
      );
    else rewrite.insert(node.end - 1, `...${hook(hooks, 'at')}(${site(node.start)},[])`);
  }
}
