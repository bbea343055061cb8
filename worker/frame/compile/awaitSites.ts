// Shows the realm what is awaited, since a native `await` calls nothing that it could patch.
import type { AnyNode } from 'acorn';
import type { PassContext } from './pass.ts';

export function markAwaitSites({ all, hooks, rewrite, site }: PassContext): void {
  const show = (value: AnyNode | null | undefined, hook: string): void => {
    if (value) rewrite.passThrough(value, `${hooks}.${hook}`);
  };

  for (const { node, nested } of all('AwaitExpression')) {
    // The site of one at the top level is where a run that can never finish is reported.
    if (nested) show(node.argument, 'awaited');
    else rewrite.passThrough(node.argument, `${hooks}.awaiting`, site(node.start));
  }
  for (const { node } of all('ForOfStatement')) if (node.await) show(node.right, 'eachAwaited');
  // An async generator awaits what it yields and returns.
  for (const { node, owner } of all('YieldExpression', 'ReturnStatement')) {
    if (owner && 'async' in owner && owner.async && owner.generator)
      show(node.argument, 'delegate' in node && node.delegate ? 'eachAwaited' : 'awaited');
  }
}
