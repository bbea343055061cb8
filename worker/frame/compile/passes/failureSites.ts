// Has each statement that reads from a variable hand that variable over if it throws. A `catch` costs
// nothing until then, captures no variable, and leaves the code that engines quote as it was written.
import { hook } from '../../../wire/hooks.ts';
import type { AnyNode, CallExpression, NewExpression } from 'acorn';
import {
  CALLS,
  CLASSES,
  FUNCTIONS,
  type NodeOf,
  declaredBy,
  isA,
  isStatement,
  keyName,
} from '../../../analysis/nodes.ts';
import type { Tree } from '../../../analysis/tree.ts';
import type { Path } from '../../../wire/evidence.ts';
import { pathOf, rootsOf } from '../accessPaths.ts';
import { wrapArrowBody } from '../arrowBodies.ts';
import type { PassContext } from '../pass.ts';

const MAX_CHARS = 100_000;
const MAX_PATHS = 12;

/** A `try` around one of these, or around what holds it, would hide a name or catch too much. */
const BARRIERS = [
  ...FUNCTIONS,
  ...CLASSES,
  'ClassBody',
  'BlockStatement',
  'StaticBlock',
  'CatchClause',
  'ExportNamedDeclaration',
  'ExportDefaultDeclaration',
] as const;

/** The statement, or the arrow function without braces, that evaluates a node. */
function holderOf(tree: Tree, node: AnyNode): AnyNode | undefined {
  const outer = tree.parentOf(node);
  if (outer.type === 'ArrowFunctionExpression' && outer.body === node)
    return outer.expression ? outer : undefined;
  if (outer.type === 'Program' || isA(outer, ...BARRIERS)) return undefined;
  const loop = tree.parentOf(outer);
  const isLoopHead = isA(loop, 'ForStatement', 'ForInStatement', 'ForOfStatement') && loop.body !== outer;
  const isHolder = outer.type === 'VariableDeclaration' ? !isLoopHead : isStatement(outer);
  return isHolder ? outer : holderOf(tree, outer);
}

function suspectOfCall({ callee, arguments: args }: CallExpression | NewExpression): AnyNode | undefined {
  if (keyName(callee) === 'parse') return args[0];
  return callee.type === 'Identifier' ? callee : undefined;
}

/** What could be the wrong kind of value: what is read from, called, iterated or parsed. */
function suspectsIn(tree: Tree): { suspect: AnyNode | undefined; holder: AnyNode | undefined }[] {
  const chains = tree.all('MemberExpression').filter((node) => {
    const parent = tree.parentOf(node);
    return parent.type !== 'MemberExpression' || parent.object !== node || !pathOf(parent);
  });
  return [
    ...chains.map((node) => ({ suspect: pathOf(node) ? node : node.object, holder: holderOf(tree, node) })),
    ...tree.all(...CALLS).map((node) => ({ suspect: suspectOfCall(node), holder: holderOf(tree, node) })),
    ...tree.all('SpreadElement').map((node) => ({ suspect: node.argument, holder: holderOf(tree, node) })),
    ...tree.all('ForOfStatement').map((node) => ({ suspect: node.right, holder: node })),
  ];
}

/** The names that a statement declares, and that have no value yet if it throws. */
function unreadyIn(holder: AnyNode): string[] {
  if (holder.type === 'ForStatement') return holder.init ? declaredBy(holder.init) : [];
  return declaredBy(isA(holder, 'ForInStatement', 'ForOfStatement') ? holder.left : holder);
}

/** Returns the rest of the work, which must come after every other pass. */
export function markFailureSites(context: PassContext, outerNames: Set<string>): () => void {
  const { tree, hooks, rewrite, site } = context;
  if (tree.text.length > MAX_CHARS || tree.all('WithStatement').length > 0) return () => {};
  // An import is no variable once it is compiled.
  const imported = new Set(tree.all('ImportDeclaration').flatMap(declaredBy));
  const isKnown = (name: string): boolean =>
    name === 'this' || tree.mentions.declared.has(name) || outerNames.has(name);
  const byHolder = new Map<AnyNode, Path[]>();
  for (const { suspect, holder } of suspectsIn(tree)) {
    const path = suspect && pathOf(suspect);
    if (path && holder && isKnown(path[0]))
      byHolder.set(holder, [...(byHolder.get(holder) ?? []), path].slice(0, MAX_PATHS));
  }

  function handler(holder: AnyNode, paths: Path[]): string {
    const unready = unreadyIn(holder);
    const names = [...new Set(paths.flatMap(rootsOf))].filter(
      (name) => !unready.includes(name) && !imported.has(name) && name !== '__proto__',
    );
    const values = names.map((name) => (name === 'this' ? 'this:this' : name)).join();
    const error = `${hooks}error`;
    const quoted = JSON.stringify(JSON.stringify(paths));
    // A call's arguments would widen the function's frame, and cost recursion a third of its depth.
    const failure = `{"@error":${error},"@site":${site(holder.start)},"@paths":${quoted},${values}}`;
    return `}catch(${error}){try{${hook(hooks, 'failure')}=${failure}}catch{}throw ${error}}`;
  }

  /** The name must stay out of the `try`, so its value goes by way of another. */
  function markDeclaration(holder: NodeOf<'VariableDeclaration'>, paths: Path[]): void {
    const [{ id, init } = {}, more] = holder.declarations;
    const wouldLoseName = isA(init, ...FUNCTIONS, ...CLASSES);
    if (more || id?.type !== 'Identifier' || !init || wouldLoseName || holder.kind.endsWith('using')) return;
    const held = `${hooks}held${holder.start}`;
    rewrite.replace({ start: holder.start, end: id.end }, `let ${held};try{${held}`);
    rewrite.wrapStatement(holder, '', `${handler(holder, paths)}${holder.kind} ${id.name}=${held};`);
  }

  const last: (() => void)[] = [];
  for (const [holder, paths] of byHolder) {
    if (tree.parentOf(holder).type === 'ExportNamedDeclaration') continue;
    if (holder.type === 'ArrowFunctionExpression')
      last.push(() => wrapArrowBody(context, holder, 'try{', handler(holder, paths)));
    else if (holder.type === 'VariableDeclaration' && holder.kind !== 'var') markDeclaration(holder, paths);
    else last.push(() => rewrite.wrapStatement(tree.withLabels(holder), 'try{', handler(holder, paths)));
  }
  return () => last.forEach((wrap) => wrap());
}
