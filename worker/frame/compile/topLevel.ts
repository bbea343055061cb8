// Opens a function's top level to the outside, as a script's would be.
import { STAND_IN, anyGlobalIsInReach, evaluatesText } from './globalUse.ts';
import type { PassContext } from './pass.ts';
import { declaredBy } from './survey.ts';

type Surveyed = Pick<PassContext, 'all' | 'ast'>;

/** Later code reaches these names through a direct eval made in their scope. */
export function keepScope({ hooks, prologue }: PassContext): void {
  prologue.push(`${hooks}.scope((${hooks}code)=>eval(${hooks}code));`);
}

export const accessorsFor = (name: string, hooks: string): string =>
  `${JSON.stringify(name)},()=>${name},(${hooks}new)=>{${name}=${hooks}new}`;

/** The names that a script would add to `window`: its top-level functions, and its `var`s. */
export function scriptNames({ all, ast }: Surveyed): { functions: string[]; variables: string[] } {
  return {
    functions: ast.body.filter((node) => node.type === 'FunctionDeclaration').flatMap(declaredBy),
    variables: all('VariableDeclaration').flatMap(({ node, nested }) =>
      node.kind === 'var' && !nested ? declaredBy(node) : [],
    ),
  };
}

/** What the top level declares, imports aside. */
export function topLevelNamesOf(context: Surveyed): string[] {
  const declared = context.ast.body.flatMap((statement) => {
    if (statement.type === 'ImportDeclaration') return [];
    return declaredBy((statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement);
  });
  return [...new Set([...declared, ...scriptNames(context).variables])];
}

/** Makes these names global without making them properties of `window`, as a script's `let` is. */
export function exposeGlobally(context: PassContext, names: Iterable<string>): void {
  for (const name of names) {
    if (context.exposed.has(name) || STAND_IN.includes(name)) continue;
    context.exposed.add(name);
    context.prologue.push(`${context.hooks}.lexical(${accessorsFor(name, context.hooks)});`);
  }
}

/** A captured variable is slower, so only one that the source could look up is exposed. */
export function exposeOnWindow(context: PassContext, alsoMentioned?: Set<string>): void {
  const { functions, variables } = scriptNames(context);
  const showsAll = variables.length > 0 && (anyGlobalIsInReach(context) || evaluatesText(context));
  const mentioned = variables.filter(
    (name) => showsAll || context.indirectWords.has(name) || alsoMentioned?.has(name),
  );
  for (const name of [...functions, ...mentioned]) {
    if (context.exposed.has(name) || STAND_IN.includes(name)) continue;
    context.exposed.add(name);
    context.prologue.push(`${context.hooks}.expose(${accessorsFor(name, context.hooks)});`);
  }
}
