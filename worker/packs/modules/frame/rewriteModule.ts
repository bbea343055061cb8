// Turns `import` and `export` into calls to the loader, so that a module fits in a function.
// That function is a generator: it declares what it imports and exports, and waits to be evaluated.
// Exports are getters and each use of an import reads its namespace, which keeps bindings live.
import { hook } from '../../../wire/hooks.ts';
import type { ModuleHooks } from '../wire.ts';
import type { AnyNode, Identifier, Literal } from 'acorn';
import type { Variable } from 'eslint-scope';
import { type NodeOf, declaredBy, isStatement } from '../../../analysis/nodes.ts';
import type { Range } from '../../../analysis/range.ts';
import { nodeOf } from '../../../analysis/tree.ts';
import type { PassContext } from '../../../frame/compile/pass.ts';
import type { Attributes } from '../resolve.ts';

/** Shared by the sources of one run. */
export interface Linkage {
  /** Imports of earlier sources in the same scope: local name to the expression that reads it. */
  inherited: Map<string, string>;
  /** TypeScript that keeps its unused imports may be naming types, which are no exports once it runs. */
  mayImportTypes: boolean;
  /** Likewise, any TypeScript may pass a type on. */
  mayExportTypes: boolean;
  nextHolder(): string;
  noteImport(specifier: string, attributes: Attributes, offset: number): void;
}

type Linking = NodeOf<'ImportDeclaration' | 'ExportAllDeclaration' | 'ExportNamedDeclaration'>;

const nameOf = (node: Identifier | Literal): string =>
  node.type === 'Identifier' ? node.name : String(node.value);
const member = (holder: string, name: string): string =>
  /^[\w$]+$/.test(name) && !/^\d/.test(name) ? `${holder}.${name}` : `${holder}[${JSON.stringify(name)}]`;

/** Null for the whole namespace. */
function importedBy(specifier: NodeOf<'ImportDeclaration'>['specifiers'][number]): string | null {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported);
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : null;
}

function rewriteUses(
  context: PassContext,
  bindings: Map<string, string>,
  inherited: Map<string, string>,
): void {
  const { tree, rewrite } = context;
  const shorthands = new Set(
    tree.all('Property').flatMap(({ shorthand, start }) => (shorthand ? start : [])),
  );
  const callees = new Set<AnyNode>(
    tree
      .all('CallExpression', 'TaggedTemplateExpression')
      .map((node) => ('callee' in node ? node.callee : node.tag)),
  );
  const statementStarts = new Set(tree.all('ExpressionStatement').map(({ start }) => start));

  function readOf(name: string, variable: Variable | null): string | undefined {
    if (!variable) return inherited.get(name);
    return variable.defs[0]?.type === 'ImportBinding' ? bindings.get(name) : undefined;
  }

  for (const use of tree.references.values()) {
    const node = nodeOf(use);
    const read = readOf(node.name, use.resolved);
    // The statement that exports it has gone.
    if (!read || tree.parentOf(node).type === 'ExportSpecifier') continue;
    // Called without a `this`; and never opening a line with a bracket, which could join the line before.
    if (callees.has(node))
      rewrite.replace(node, `${statementStarts.has(node.start) ? 'void 0,' : ''}(0,${read})`);
    else rewrite.replace(node, shorthands.has(node.start) ? `${node.name}:${read}` : read);
  }
}

/** Returns the local name of the default export. */
function rewriteDefault(
  node: NodeOf<'ExportDefaultDeclaration'>,
  { tree: { text: source }, rewrite, hooks, prologue }: PassContext,
): string {
  const { declaration } = node;
  const keywords = { start: node.start, end: source.indexOf('default', node.start) + 'default'.length };
  const name = isStatement(declaration) ? declaredBy(declaration)[0] : undefined;
  if (name) {
    rewrite.replace(keywords, '');
    return name;
  }
  if (declaration.type === 'FunctionDeclaration') {
    // It is hoisted like any other, so it needs a name to be declared by.
    rewrite.replace(keywords, '');
    rewrite.insert(source.indexOf('(', declaration.start), ` ${hooks}default`);
    prologue.push(`${hooks}module.nameDefault(${hooks}default);`);
    return `${hooks}default`;
  }
  // As a property, an anonymous function or class is named "default", as in a real module.
  rewrite.replace(keywords, `const ${hooks}default={default:`);
  rewrite.wrapExpression(
    { start: node.start, end: node.end - (source[node.end - 1] === ';' ? 1 : 0) },
    '',
    '}.default;',
  );
  return `${hooks}default`;
}

/** `name` is what the loader knows this source by: its file, or the empty string for the snippet. */
export function rewriteModule(context: PassContext, name: string, linkage: Linkage): void {
  const { tree, hooks, prologue, rewrite, site } = context;
  const { ast } = tree;
  const loader = `${hooks}module`;
  const bindings = new Map<string, string>();
  const exports: [exported: string, local: string][] = [];
  const removed: Range[] = [];
  const links: string[] = [];
  /** What each read of an import stands for, since exporting that is a re-export. */
  const origins = new Map<string, string>();
  prologue.push(
    `const ${loader}=${context.isModule ? 'arguments[0]' : `${hook<ModuleHooks>(hooks, 'module')}(${JSON.stringify(name)})`};`,
  );

  const passedOn = new Set(
    ast.body.flatMap((node) =>
      node.type === 'ExportNamedDeclaration' && linkage.mayExportTypes
        ? node.specifiers.map(({ local }) => nameOf(local))
        : [],
    ),
  );

  function link(statement: Linking, names: string[], reexportsAll = false): string {
    const source = statement.source as Literal;
    const attributes = Object.fromEntries(
      statement.attributes.map(({ key, value }) => [nameOf(key), String(value.value)]),
    );
    const holder = linkage.nextHolder();
    linkage.noteImport(String(source.value), attributes, source.start);
    links.push(
      `const ${holder}=${loader}.link(${site(source.start)},${source.raw},${JSON.stringify(attributes)},${JSON.stringify(linkage.mayImportTypes ? [] : names.filter((imported) => !passedOn.has(imported)))},${reexportsAll});`,
    );
    for (const imported of names)
      origins.set(member(holder, imported), `${holder},${JSON.stringify(imported)}`);
    return holder;
  }

  /** A holder is a plain object, and quick to read. Code that asks for the namespace itself gets the exotic one. */
  function namespaceOf(holder: string): string {
    links.push(`const ${holder}all=${loader}.namespaceOf(${holder});`);
    return `${holder}all`;
  }

  for (const node of ast.body) {
    if (node.type === 'ImportDeclaration') {
      const names = node.specifiers.map(importedBy);
      const holder = link(
        node,
        names.filter((imported) => imported !== null),
      );
      node.specifiers.forEach(({ local }, at) =>
        bindings.set(
          local.name,
          names[at] === null ? namespaceOf(holder) : member(holder, names[at] as string),
        ),
      );
      removed.push(node);
    } else if (node.type === 'ExportAllDeclaration') {
      const holder = link(node, [], !node.exported);
      if (node.exported) exports.push([nameOf(node.exported), namespaceOf(holder)]);
      removed.push(node);
    } else if (node.type === 'ExportDefaultDeclaration') {
      exports.push(['default', rewriteDefault(node, context)]);
    } else if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      for (const declared of declaredBy(node.declaration)) exports.push([declared, declared]);
      rewrite.replace({ start: node.start, end: node.declaration.start }, '');
    } else if (node.type === 'ExportNamedDeclaration') {
      const holder =
        node.source &&
        link(
          node,
          node.specifiers.map(({ local }) => nameOf(local)),
        );
      for (const { local, exported } of node.specifiers)
        exports.push([nameOf(exported), holder ? member(holder, nameOf(local)) : nameOf(local)]);
      removed.push(node);
    }
  }

  for (const node of removed) rewrite.replace(node, ';');
  for (const node of tree.all('ImportExpression'))
    rewrite.replace(
      { start: node.start, end: node.start + 'import'.length },
      `${loader}.importer(${site(node.start)})`,
    );
  for (const node of tree.all('MetaProperty'))
    if (node.meta.name === 'import') rewrite.replace(node, `${loader}.meta`);
  if (bindings.size + linkage.inherited.size > 0) rewriteUses(context, bindings, linkage.inherited);
  for (const [local, read] of [...linkage.inherited, ...bindings]) context.aliases.set(local, read);
  for (const declared of ast.body.flatMap(declaredBy)) linkage.inherited.delete(declared);
  for (const [exported, local] of exports)
    if (exported !== local && !tree.mentions.declared.has(exported))
      linkage.inherited.set(exported, bindings.get(local) ?? local);
  for (const [local, read] of bindings) linkage.inherited.set(local, read);

  if (!context.isModule) return;
  prologue.push(...links);
  for (const [exported, local] of exports) {
    const read = bindings.get(local) ?? local;
    const how = origins.has(read)
      ? ['reexport', origins.get(read)]
      : ['export', `()=>${read},${JSON.stringify(read)}`];
    prologue.push(`${loader}.${how[0]}(${JSON.stringify(exported)},${how[1]});`);
  }
  prologue.push('yield;');
  context.driver = `${hook<ModuleHooks>(hooks, 'module')}(${JSON.stringify(name)}).driver(${context.isAsync})`;
}
