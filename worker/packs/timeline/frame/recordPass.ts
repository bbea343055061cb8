// Has a source tell the recorder of each step. It wraps nothing that an engine quotes in a message, where that can be helped.
import { recorderName } from './recorderHook.ts';
import { hook } from '../../../wire/hooks.ts';
import type { TimelineHooks } from '../wire.ts';
import type { AnyNode } from 'acorn';
import {
  BLOCKS,
  FUNCTIONS,
  type NodeOf,
  childrenOf,
  isA,
  isFunction,
  isStatement,
} from '../../../analysis/nodes.ts';
import type { PassContext } from '../../../frame/compile/pass.ts';
import { markBody, markClosure, markPause, markReturn, markSource } from './callMarks.ts';
import { markDefaultConstructor, markDefaultValue, markField, markPrivateFields } from './classMarks.ts';
import { conditionOf, markFor, markForEach, markTest } from './loopMarks.ts';
import { Marker } from './marker.ts';
import type { Plan } from './plan.ts';

const SIMPLE_STATEMENTS = [
  'VariableDeclaration',
  'ClassDeclaration',
  'ReturnStatement',
  'ThrowStatement',
  'BreakStatement',
  'ContinueStatement',
  'DebuggerStatement',
] as const;

/** What a statement evaluates itself, before any statement inside it. Undefined for one that gets no moment. */
function headOf(node: AnyNode): (AnyNode | null | undefined)[] | undefined {
  switch (node.type) {
    case 'LabeledStatement':
      return headOf(node.body);
    case 'ExportNamedDeclaration':
      return node.declaration ? headOf(node.declaration) : undefined;
    case 'ExportDefaultDeclaration':
      return node.declaration.type === 'FunctionDeclaration' ? undefined : [node.declaration];
    case 'IfStatement':
      return [node.test];
    case 'SwitchStatement':
      return [null, node.discriminant, ...node.cases.map(({ test }) => test)];
    case 'WithStatement':
      return [node];
    case 'ForStatement':
      return node.init ? [node.init] : undefined;
    case 'ForInStatement':
    case 'ForOfStatement':
      return [node.left, node.right];
    case 'ExpressionStatement':
      return node.directive === 'use strict' ? undefined : [node];
    default:
      return isA(node, ...SIMPLE_STATEMENTS) ? [node] : undefined;
  }
}

function markStatement(marker: Marker, node: AnyNode): void {
  const { rewrite } = marker.context;
  const parent = marker.tree.parentOf(node);
  const isInList = isA(parent, ...BLOCKS);
  const isBody =
    ('body' in parent && parent.body === node && parent.type !== 'LabeledStatement') ||
    (parent.type === 'IfStatement' && parent.test !== node);
  // Our own statements come after a function's directives, which would otherwise stop being any.
  const isDirective = 'directive' in node && node.directive !== undefined && parent.type !== 'Program';
  const parts = (isInList || isBody) && !isDirective ? headOf(node) : undefined;
  if (!parts) return;
  const condition = node.type === 'IfStatement' ? conditionOf(marker, node.test) : undefined;
  const end = node.type === 'SwitchStatement' ? { end: node.discriminant.end } : {};
  const arrival = marker.arrival(node, {
    parts,
    condition,
    isJump: isA(node, 'BreakStatement', 'ContinueStatement'),
    isDebugger: node.type === 'DebuggerStatement' || undefined,
    ...end,
  });
  if (isInList) rewrite.insert(node.start, `;${arrival};`);
  else rewrite.wrapStatement(node, `{${arrival};`, '}');
}

function markBlock(marker: Marker, block: NodeOf<'BlockStatement'>): void {
  const parent = marker.tree.parentOf(block);
  if (isFunction(parent)) return;
  const names =
    parent.type === 'CatchClause' && parent.param?.type === 'Identifier' ? [parent.param.name] : [];
  const caught = parent.type === 'CatchClause' ? `${marker.call('caught', ...names)};` : '';
  const opening = caught + marker.scopes.opening(block);
  if (opening) marker.context.rewrite.insert(block.start + 1, opening);
}

/** Its scope has no place that every way in must pass. */
function markSwitch(marker: Marker, node: NodeOf<'SwitchStatement'>): void {
  const { rewrite } = marker.context;
  const mark = marker.scopes.markOf(node);
  if (!mark) return;
  rewrite.wrapStatement(marker.tree.withLabels(node), `{let ${mark.handle};`, '}');
  for (const {
    consequent: [first],
  } of node.cases)
    if (first) rewrite.insert(first.start, `;${mark.handle}||=${mark.creation()};`);
}

function markNode(marker: Marker, node: AnyNode): void {
  if (isFunction(node) || node.type === 'StaticBlock') markBody(marker, node);
  switch (node.type) {
    case 'BlockStatement':
      return markBlock(marker, node);
    case 'SwitchStatement':
      return markSwitch(marker, node);
    case 'ClassBody':
      markPrivateFields(marker, node);
      return markDefaultConstructor(marker, node);
    default:
  }
}

/** These wrap an expression, and so go from the inside out. */
function markExpression(marker: Marker, node: AnyNode): void {
  switch (node.type) {
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'ObjectExpression':
      return markClosure(marker, node);
    case 'AwaitExpression':
    case 'YieldExpression':
      return markPause(marker, node);
    case 'PropertyDefinition':
      return markField(marker, node);
    case 'AssignmentPattern':
      return markDefaultValue(marker, node);
    case 'ReturnStatement':
      return markReturn(marker, node);
    case 'ThrowStatement':
      return marker.show(node.argument, 'throws');
    case 'IfStatement':
      return marker.show(node.test, 'tested');
    case 'WhileStatement':
    case 'DoWhileStatement':
      return markTest(marker, node.test);
    case 'ForStatement':
      return markFor(marker, node);
    case 'ForInStatement':
    case 'ForOfStatement':
      return markForEach(marker, node);
    default:
  }
}

/** Code inside `with` is left out, since its object would be asked for our names. */
function innerFirst(node: AnyNode, nodes: AnyNode[] = []): AnyNode[] {
  if (node.type !== 'WithStatement') for (const child of childrenOf(node)) innerFirst(child, nodes);
  nodes.push(node);
  return nodes;
}

/** Returns the rest of the work, which must wait until the source is linked. */
export function markSteps(context: PassContext, plan: Plan, outerNames: Set<string>): () => void {
  const { tree, hooks, prologue } = context;
  const { words } = tree.mentions;
  const marker = new Marker(context, plan, outerNames);
  const nodes = innerFirst(tree.ast);
  plan.hasJobs ||=
    ['Promise', 'then', 'queueMicrotask', 'MutationObserver'].some((word) => words.has(word)) ||
    context.isAsync ||
    tree.all(...FUNCTIONS).some((node) => node.async);

  plan.hasGenerators ||= tree.all('YieldExpression').length > 0;

  markSource(marker);
  for (const node of nodes.toReversed()) markNode(marker, node);
  for (const node of nodes) {
    markExpression(marker, node);
    if (isStatement(node)) markStatement(marker, node);
  }
  marker.finish();
  return () =>
    void prologue.unshift(
      `const ${recorderName(hooks)}=${hook<TimelineHooks>(hooks, 'timeline')};${marker.scopes.opening(tree.ast)}`,
    );
}
