// Shows the realm what is awaited, since a native `await` calls nothing that it could patch.
import { hook } from '../../../wire/hooks.ts';
import type { AnyNode } from 'acorn';
import { isA } from '../../../analysis/nodes.ts';
import type { Tree } from '../../../analysis/tree.ts';
import { memberTaken } from '../globalUse.ts';
import type { PassContext } from '../pass.ts';

/** No other code can be holding what one of these gives. */
const NEVER_SHARED = [
  'NewExpression',
  'UnaryExpression',
  'BinaryExpression',
  'SpreadElement',
  'Literal',
  'TemplateLiteral',
] as const;

/** The part of an awaited expression that could be a promise which other code holds too. */
function sharedPartOf(tree: Tree, value: AnyNode | null | undefined): AnyNode | undefined {
  if (!value || isA(value, ...NEVER_SHARED)) return undefined;
  const isWrapped = value.type === 'CallExpression' && tree.source(value.callee) === 'Promise.resolve';
  return isWrapped ? sharedPartOf(tree, value.arguments[0]) : value;
}

export function markAwaitSites({ tree, hooks, rewrite, site }: PassContext): void {
  function showOne(value: AnyNode | null | undefined): void {
    const part = sharedPartOf(tree, value);
    if (part) rewrite.passThrough(part, hook(hooks, 'awaited'));
  }
  const showEach = (list: AnyNode): void => rewrite.passThrough(list, hook(hooks, 'eachAwaited'));

  for (const node of tree.all('AwaitExpression')) {
    // The site of one at the top level is where a run that can never finish is reported.
    if (tree.isAtTopLevel(node))
      rewrite.passThrough(node.argument, hook(hooks, 'awaiting'), site(node.start));
    else showOne(node.argument);
  }
  for (const node of tree.all('ForOfStatement')) if (node.await) showEach(node.right);
  // An async function waits on what it returns, and a generator on what it yields too.
  for (const node of tree.all('YieldExpression', 'ReturnStatement')) {
    if (!node.argument || !tree.functionAround(node)?.async) continue;
    if (node.type === 'YieldExpression' && node.delegate) showEach(node.argument);
    else showOne(node.argument);
  }
  for (const node of tree.all('ArrowFunctionExpression'))
    if (node.async && node.expression) showOne(node.body);
}

/** Whether the source could reach `then`: by name, or through anything of `Promise` but `resolve` and `reject`. */
export function mayChain(tree: Tree): boolean {
  const onlyMakes = (use: AnyNode): boolean => ['resolve', 'reject'].includes(memberTaken(tree, use) ?? '');
  return (
    ['then', 'catch', 'finally'].some((name) => tree.mentions.indirectWords.has(name)) ||
    tree.names.some((use) => use.name === 'Promise' && !onlyMakes(use))
  );
}

export function awaitsAtTopLevel(tree: Tree): boolean {
  const waits = [
    ...tree.all('AwaitExpression'),
    ...tree.all('ForOfStatement').filter((loop) => loop.await),
    ...tree.all('VariableDeclaration').filter(({ kind }) => kind === 'await using'),
  ];
  return waits.some((node) => tree.isAtTopLevel(node));
}
