// Marks where a function or a source starts, waits and ends.
import { recorderHook } from './recorderHook.ts';
import type { AnyNode } from 'acorn';
import { CALLS, type FunctionNode, type NodeOf, isA, isFunction } from '../../../analysis/nodes.ts';
import { wrapArrowBody } from '../../../frame/compile/arrowBodies.ts';
import type { Marker } from './marker.ts';
import { frameNameOf, frameOwnerOf, givenName } from './owners.ts';

/** In these places no engine quotes an expression in its messages. */
const NEVER_QUOTED = [
  'VariableDeclarator',
  'Property',
  'ReturnStatement',
  'AssignmentExpression',
  'ArrayExpression',
  'ConditionalExpression',
  'LogicalExpression',
  'ArrowFunctionExpression',
  ...CALLS,
] as const;

/** A function's first step is followed by the one for its end. */
function entry(marker: Marker, owner: AnyNode, parts: AnyNode[]): string {
  const { tree, scopes, context, frame } = marker;
  const parent = tree.parentOf(owner);
  const start = 'key' in parent && parent.value === owner ? parent.start : owner.start;
  const isIterator =
    ('generator' in owner && owner.generator) ||
    /^(next|return|\[Symbol\.\w*terator\])$/.test(frameNameOf(tree, owner));
  const last = owner.type === 'Program' ? (owner.body.at(-1)?.end ?? 1) : owner.end;
  const first = marker.step(owner, {
    at: start,
    parts,
    owner,
    isIterator,
    isSource: owner.type === 'Program',
  });
  marker.step(owner, { at: last - 1, parts: [], owner });
  return `${frame}=${recorderHook(context, 'enter')}(${first},${scopes.handleIn(owner)});`;
}

export function exit({ context, frame }: Marker): string {
  const { hooks } = context;
  return `}catch(${hooks}thrown){${recorderHook(context, 'threw')}(${frame},${hooks}thrown);throw ${hooks}thrown}finally{${recorderHook(context, 'leave')}(${frame})}`;
}

/** Whether its own functions would mean something else in a block: one shares its name, or `eval` could give it a twin. */
function clashesInBlock({ context, tree }: Marker, owner: AnyNode): boolean {
  const scope = context.tree.scopes.findLast(({ block }) => block === (owner as never));
  const declared = context.tree
    .all('FunctionDeclaration')
    .flatMap((node) => (frameOwnerOf(tree, node) === owner ? (node.id?.name ?? []) : []));
  const mayEval = !context.strict && context.tree.mentions.words.has('eval');
  const isShared = (name: string): boolean =>
    mayEval ||
    name === 'arguments' ||
    (!context.strict && declared.filter((other) => other === name).length > 1);
  return (
    scope?.variables.some(
      ({ defs, name }) =>
        defs.some(({ type }) => type === 'FunctionName') && (defs.length > 1 || isShared(name)),
    ) ?? false
  );
}

export function markBody(marker: Marker, owner: FunctionNode | NodeOf<'StaticBlock'>): void {
  const { context, scopes, frame } = marker;
  const block = owner.type === 'StaticBlock' ? owner : owner.body;
  if (block.type !== 'BlockStatement' && block.type !== 'StaticBlock') {
    const hasOwnLine = context.tree.text.slice(owner.start, block.start).includes('\n');
    const opening = `var ${frame};try{${scopes.opening(owner)}${entry(marker, owner, hasOwnLine ? [] : [block])}`;
    marker.later(() => marker.show(block, 'result'));
    return wrapArrowBody(
      context,
      owner as NodeOf<'ArrowFunctionExpression'>,
      opening + (hasOwnLine ? `${marker.arrival(block)};` : ''),
      exit(marker),
    );
  }
  const directive = block.body.findLast((statement) => 'directive' in statement && statement.directive);
  const start =
    directive?.end ??
    (block.type === 'StaticBlock' ? (block.body[0]?.start ?? block.end - 1) : block.start + 1);
  const opening = scopes.opening(owner) + entry(marker, owner, []);
  const isBare = clashesInBlock(marker, owner);
  context.rewrite.insert(start, `;var ${frame};${isBare ? '' : 'try{'}${opening}`);
  // After the marks inside, which may stand at the same offset.
  marker.later(() =>
    context.rewrite.insert(block.end - 1, isBare ? `;${marker.call('leave')}` : exit(marker)),
  );
  if (isBare) marker.bareOwners.add(owner);
}

export function markSource(marker: Marker): void {
  const { context, frame } = marker;
  const { ast } = context.tree;
  const { rewrite } = context;
  if (!ast.body[0]) return;
  rewrite.insert(ast.body[0].start, `var ${frame};${entry(marker, ast, [])}`);
  marker.later(() => rewrite.insert(ast.body.at(-1)?.end ?? 0, `;${marker.call('leave')};`));
  marker.bareOwners.add(ast);
}

export function markReturn(marker: Marker, node: NodeOf<'ReturnStatement'>): void {
  // With no `finally` around it, it has to leave for itself.
  const hook = marker.bareOwners.has(frameOwnerOf(marker.tree, node)) ? 'leaveWith' : 'result';
  if (node.argument) marker.show(node.argument, hook);
  else marker.context.rewrite.wrapStatement(node, `{${marker.call(hook)};`, '}');
}

function mayBeQuoted({ tree }: Marker, node: AnyNode): boolean {
  const parent = tree.parentOf(node);
  if (parent.type === 'VariableDeclarator') return parent.id.type !== 'Identifier';
  if (parent.type === 'AssignmentExpression') return isA(parent.left, 'ObjectPattern', 'ArrayPattern');
  return (
    tree.isCallee(node) ||
    isA(parent, 'MemberExpression', 'SpreadElement', 'ForOfStatement', 'TaggedTemplateExpression')
  );
}

export function markPause(marker: Marker, node: NodeOf<'AwaitExpression' | 'YieldExpression'>): void {
  const { rewrite } = marker.context;
  const step = marker.step(node, { parts: [] });
  const isQuoted = mayBeQuoted(marker, node);
  if (node.type === 'AwaitExpression') marker.show(node.argument, isQuoted ? 'awaitsUnseen' : 'awaits', step);
  else if (!node.argument)
    rewrite.wrapExpression({ start: node.end - 1, end: node.end }, '', ` ${marker.call('yields', step)}`);
  else if (!node.delegate) marker.show(node.argument, 'yields', step);
  else if ((frameOwnerOf(marker.tree, node) as FunctionNode).async)
    marker.show(node.argument, 'delegates', step);
  else rewrite.wrapExpression(node, `(${marker.call('delegates', step)},`, ')');
  if (!isQuoted) marker.show(node, 'resumed');
}

/** Tells which scope a new function keeps. The brackets give it the name that its place would have. */
export function markClosure(marker: Marker, node: AnyNode): void {
  const { tree, scopes, context } = marker;
  const parent = tree.parentOf(node);
  const isMethod = (one: AnyNode): boolean => one.type === 'Property' && (one.method || one.kind !== 'init');
  const isQuoted =
    !isA(parent, ...NEVER_QUOTED) ||
    tree.isCallee(node) ||
    isMethod(parent) ||
    (parent.type === 'VariableDeclarator' && parent.id.type !== 'Identifier');
  const functions =
    node.type === 'ObjectExpression'
      ? node.properties.flatMap((member) => (isMethod(member) && 'value' in member ? member.value : []))
      : [node];
  const name = isFunction(node) && !node.id ? givenName(tree, node) : undefined;
  if (isQuoted || name === null || !functions.some((one) => scopes.capturesLocals(one))) return;
  const key = JSON.stringify(name);
  const [before, after] = name === undefined ? ['', ''] : [`{[${key}]:`, `}[${key}]`];
  context.rewrite.wrapExpression(
    node,
    `${recorderHook(context, 'made')}(${scopes.handleAt(node)},${before}`,
    `${after})`,
  );
}
