// A frame cannot be terminated, so its code checks the clock itself: in every loop and function,
// and in every `catch` and `finally`, so that the guard's throw cannot be swallowed.
import { FUNCTIONS, LOOPS } from '../../analysis/nodes.ts';
import type { SyntaxTree } from '../../analysis/syntaxTree.ts';
import type { Rewrite } from '../../frame/compile/rewrite.ts';

/** Loops beyond this many share their pace with an earlier one, which costs only accuracy. */
export const LOOP_SLOTS = 4096;

export const guardName = (hooks: string): string => `${hooks}guard`;

/** What is added to a block is a declaration, which leaves an `eval`'s value alone. */
export function addGuards(
  { tree, rewrite, hooks }: { tree: SyntaxTree; rewrite: Rewrite; hooks: string },
  nextSlot: () => number,
): void {
  const guard = guardName(hooks);
  const laps = `${hooks}laps`;

  for (const node of tree.all(...LOOPS)) {
    const slot = nextSlot() % LOOP_SLOTS;
    // A local counter stays in a register, so a lap costs one decrement and one branch.
    rewrite.wrapStatement(
      node.body,
      `{let ${hooks}lap=(${laps}=${laps}-1|0)<0&&(${laps}=${guard}.lap(${slot})|0)<0&&${guard}.attend();`,
      '}',
    );
    rewrite.wrapStatement(tree.withLabels(node), `{let ${laps}=${guard}.strides[${slot}]|0;`, '}');
  }

  const entry = `--${guard}.fuel<0&&${guard}.enter()`;
  for (const { body } of tree.all(...FUNCTIONS)) {
    if (body.type !== 'BlockStatement') rewrite.wrapExpression(body, `(${entry},`, ')');
    else
      rewrite.insert(
        body.body.findLast((statement) => 'directive' in statement && statement.directive)?.end ??
          body.start + 1,
        `;${entry};`,
      );
  }

  for (const node of tree.all('TryStatement')) {
    for (const block of [node.handler?.body, node.finalizer])
      if (block) rewrite.insert(block.start + 1, `let ${hooks}checked=${guard}.check();`);
  }

  // A direct eval must stay one, so it is its argument that is guarded.
  for (const node of tree.all('CallExpression')) {
    const [code] = node.arguments;
    if (node.callee.type !== 'Identifier' || node.callee.name !== 'eval' || node.optional || !code) continue;
    if (code.type === 'SpreadElement') rewrite.wrapExpression(code.argument, `${guard}.codes(eval,(`, '))');
    else rewrite.wrapExpression(code, `${guard}.code(eval,(`, '))');
  }
}
