// Has each statement that reads from a variable hand that variable over if it throws. A `catch` costs
// nothing until then, captures no variable, and leaves the code that engines quote as it was written.
import type { AnyNode } from 'acorn';
import type { Path } from '../../wire/evidence.ts';
import { pathOf, rootsOf } from './accessPaths.ts';
import { wrapArrowBody } from './arrowBodies.ts';
import type { PassContext } from './pass.ts';
import { type Visited, declaredBy, withLabels } from './survey.ts';

const MAX_CHARS = 100_000;
const MAX_PATHS = 12;

/** What could be the wrong kind of value: what is read from, called, iterated or parsed. */
function suspectsIn({ all }: PassContext): { suspect: AnyNode | undefined; at: Visited }[] {
  const chains = all('MemberExpression').filter(
    ({ node, parent }) => parent.type !== 'MemberExpression' || parent.object !== node || !pathOf(parent),
  );
  return [
    ...chains.map((at) => ({ suspect: pathOf(at.node) ? at.node : at.node.object, at })),
    ...all('CallExpression', 'NewExpression').map((at) => {
      const { callee, arguments: args } = at.node;
      const isParse =
        callee.type === 'MemberExpression' && 'name' in callee.property && callee.property.name === 'parse';
      return { suspect: isParse ? args[0] : callee.type === 'Identifier' ? callee : undefined, at };
    }),
    ...all('SpreadElement').map((at) => ({ suspect: at.node.argument, at })),
    ...all('ForOfStatement').map((at) => ({ suspect: at.node.right, at: { ...at, holder: at.node } })),
  ];
}

/** Returns the rest of the work, which must come after every other pass. */
export function markFailureSites(context: PassContext, outerNames: Set<string>): () => void {
  const { all, declared, hooks, rewrite, site, source } = context;
  if (source.length > MAX_CHARS || all('WithStatement').length > 0) return () => {};
  // An import is no variable once it is compiled.
  const imported = new Set(all('ImportDeclaration').flatMap(({ node }) => declaredBy(node)));
  const byHolder = new Map<AnyNode, Path[]>();
  for (const { suspect, at } of suspectsIn(context)) {
    const path = suspect && pathOf(suspect);
    if (!path || !at.holder || !(path[0] === 'this' || declared.has(path[0]) || outerNames.has(path[0])))
      continue;
    byHolder.set(at.holder, [...(byHolder.get(at.holder) ?? []), path].slice(0, MAX_PATHS));
  }

  function handler(holder: AnyNode, paths: Path[]): string {
    const head = 'init' in holder ? holder.init : 'left' in holder ? holder.left : holder;
    const unready = head ? declaredBy(head) : [];
    const names = [...new Set(paths.flatMap(rootsOf))].filter(
      (name) => !unready.includes(name) && !imported.has(name) && name !== '__proto__',
    );
    const values = names.map((name) => (name === 'this' ? 'this:this' : name)).join();
    const error = `${hooks}error`;
    const quoted = JSON.stringify(JSON.stringify(paths));
    // A call's arguments would widen the function's frame, and cost recursion a third of its depth.
    const failure = `{"@error":${error},"@site":${site(holder.start)},"@paths":${quoted},${values}}`;
    return `}catch(${error}){try{${hooks}.failure=${failure}}catch{}throw ${error}}`;
  }

  const exported = new Set<unknown>(all('ExportNamedDeclaration').map(({ node }) => node.declaration));
  const labelled = withLabels(context);
  const last: (() => void)[] = [];
  for (const [holder, paths] of byHolder) {
    if (holder.type === 'ArrowFunctionExpression') {
      last.push(() => wrapArrowBody(context, holder, 'try{', handler(holder, paths)));
    } else if (holder.type !== 'VariableDeclaration' || holder.kind === 'var') {
      if (!exported.has(holder))
        last.push(() => rewrite.wrapStatement(labelled(holder), 'try{', handler(holder, paths)));
    } else {
      // The name must stay out of the `try`, so its value goes by way of another.
      const [{ id, init } = {}, more] = holder.declarations;
      if (
        more ||
        id?.type !== 'Identifier' ||
        !init ||
        /Function|Class/.test(init.type) ||
        exported.has(holder) ||
        holder.kind.endsWith('using')
      )
        continue;
      const held = `${hooks}held${holder.start}`;
      rewrite.replace({ start: holder.start, end: id.end }, `let ${held};try{${held}`);
      rewrite.wrapStatement(holder, '', `${handler(holder, paths)}${holder.kind} ${id.name}=${held};`);
    }
  }
  return () => last.forEach((wrap) => wrap());
}
