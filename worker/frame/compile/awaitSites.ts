// Shows the realm what is awaited, since a native `await` calls nothing that it could patch.
import type { AnyNode } from 'acorn';
import type { PassContext } from './pass.ts';
import type { Visited } from './survey.ts';

/** The part of an awaited expression that could be a promise which other code holds too. */
function sharedPartOf(value: AnyNode | undefined, source: string): AnyNode | undefined {
  if (!value || /^(New|Unary|Binary|Spread)|Literal$/.test(value.type)) return undefined;
  const isWrapped =
    value.type === 'CallExpression' &&
    source.slice(value.callee.start, value.callee.end) === 'Promise.resolve';
  return isWrapped ? sharedPartOf(value.arguments[0], source) : value;
}

export function markAwaitSites({ all, hooks, rewrite, site, source }: PassContext): void {
  const show = (value: AnyNode | null | undefined, hook: string): void => {
    const part = hook === 'awaited' ? sharedPartOf(value ?? undefined, source) : value;
    if (part) rewrite.passThrough(part, `${hooks}.${hook}`);
  };

  for (const { node, nested } of all('AwaitExpression')) {
    // The site of one at the top level is where a run that can never finish is reported.
    if (nested) show(node.argument, 'awaited');
    else rewrite.passThrough(node.argument, `${hooks}.awaiting`, site(node.start));
  }
  for (const { node } of all('ForOfStatement')) if (node.await) show(node.right, 'eachAwaited');
  // An async function waits on what it returns, and a generator on what it yields too.
  for (const { node, owner } of all('YieldExpression', 'ReturnStatement')) {
    if (owner && 'async' in owner && owner.async)
      show(node.argument, 'delegate' in node && node.delegate ? 'eachAwaited' : 'awaited');
  }
  for (const { node } of all('ArrowFunctionExpression'))
    if (node.async && node.expression) show(node.body, 'awaited');
}

/** Whether the source could reach `then`: by name, or through anything of `Promise` but `resolve` and `reject`. */
export function mayChain({ all, indirectWords, source }: PassContext): boolean {
  const onlyMakes = ({ parent }: Visited): boolean =>
    parent.type === 'MemberExpression' &&
    /^(resolve|reject)$/.test(source.slice(parent.property.start, parent.property.end));
  return (
    ['then', 'catch', 'finally'].some((name) => indirectWords.has(name)) ||
    all('Identifier').some((use) => use.node.name === 'Promise' && !onlyMakes(use))
  );
}
