// Opens a function's top level to the outside, as a script's would be.
import { hook } from '../../../wire/hooks.ts';
import { declaredBy } from '../../../analysis/nodes.ts';
import type { SyntaxTree } from '../../../analysis/syntaxTree.ts';
import { STAND_IN, anyGlobalIsInReach, evaluatesText } from '../globalUse.ts';
import type { PassContext } from '../pass.ts';

/** Later code reaches these names through a direct eval made in their scope. */
export function keepScope({ hooks, prologue }: PassContext): void {
  prologue.push(`${hook(hooks, 'scope')}((${hooks}code)=>eval(${hooks}code));`);
}

export const accessorsFor = (name: string, hooks: string): string =>
  `${JSON.stringify(name)},()=>${name},(${hooks}new)=>{${name}=${hooks}new}`;

/** The names that a script would add to `window`: its top-level functions, and its `var`s. */
export function scriptNames(tree: SyntaxTree): { functions: string[]; variables: string[] } {
  return {
    functions: tree.ast.body.filter((node) => node.type === 'FunctionDeclaration').flatMap(declaredBy),
    variables: tree
      .all('VariableDeclaration')
      .flatMap((node) => (node.kind === 'var' && tree.isAtTopLevel(node) ? declaredBy(node) : [])),
  };
}

/** What the top level declares, imports aside. */
export function topLevelNamesOf(tree: SyntaxTree): string[] {
  const declared = tree.ast.body.flatMap((statement) => {
    if (statement.type === 'ImportDeclaration') return [];
    return declaredBy((statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement);
  });
  return [...new Set([...declared, ...scriptNames(tree).variables])];
}

/** Makes these names global without making them properties of `window`, as a script's `let` is. */
export function exposeGlobally(context: PassContext, names: Iterable<string>): void {
  for (const name of names) {
    if (context.exposed.has(name) || STAND_IN.includes(name)) continue;
    context.exposed.add(name);
    context.prologue.push(`${hook(context.hooks, 'lexical')}(${accessorsFor(name, context.hooks)});`);
  }
}

/** A captured variable is slower, so only one that the source could look up is exposed. */
export function exposeOnWindow(context: PassContext, alsoMentioned?: Set<string>): void {
  const { functions, variables } = scriptNames(context.tree);
  const showsAll = variables.length > 0 && (anyGlobalIsInReach(context) || evaluatesText(context));
  const mentioned = variables.filter(
    (name) => showsAll || context.tree.mentions.indirectWords.has(name) || alsoMentioned?.has(name),
  );
  for (const name of [...functions, ...mentioned]) {
    if (context.exposed.has(name) || STAND_IN.includes(name)) continue;
    context.exposed.add(name);
    context.prologue.push(`${hook(context.hooks, 'expose')}(${accessorsFor(name, context.hooks)});`);
  }
}
