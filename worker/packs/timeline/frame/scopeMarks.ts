// Gives each scope a handle, in a variable of its own, through which the recorder reads its variables.
// A closure finds the scope that it was made in as it finds any other variable.
import { recorderHook } from './recorderHook.ts';
import type { AnyNode } from 'acorn';
import type { Scope, Variable } from 'eslint-scope';
import { FUNCTIONS, isA, isFunction } from '../../../analysis/nodes.ts';
import { type Range, within } from '../../../analysis/range.ts';
import type { Tree } from '../../../analysis/tree.ts';
import type { PassContext } from '../../../frame/compile/pass.ts';
import type { VariablePlan } from '../wire.ts';
import { frameNameOf, frameOwnerOf } from './owners.ts';
import type { Plan } from './plan.ts';

interface Shown extends VariablePlan {
  mayBeImport?: boolean;
  isCaptured: boolean;
}

export interface ScopeMark {
  handle: string;
  /** Makes the scope, and gives its handle. */
  creation(): string;
  reader(): string;
}

/** These hold no variable that a reader declared there. */
const UNSHOWN_SCOPES = ['class', 'class-field-initializer', 'function-expression-name'];

function scopeKindOf(holder: AnyNode): 'top' | 'function' | 'block' {
  if (holder.type === 'Program') return 'top';
  return isA(holder, ...FUNCTIONS, 'StaticBlock') ? 'function' : 'block';
}

const rangeOf = (node: unknown): Range => node as Range;

export class ScopeMarks {
  readonly #tree: Tree;
  readonly #marks = new Map<AnyNode, ScopeMark>();
  readonly #functionScopes = new Map<unknown, Scope>();

  constructor(context: PassContext, plan: Plan, ownerOf: (node: AnyNode) => number, outerNames: Set<string>) {
    const { tree, hooks, site } = context;
    this.#tree = tree;
    for (const scope of context.tree.scopes)
      if (scope.type === 'function') this.#functionScopes.set(scope.block, scope);
    const byHolder = new Map<AnyNode, Shown[]>();
    for (const scope of context.tree.scopes) {
      const block = scope.block as AnyNode;
      const holder = block.type === 'CatchClause' ? block.body : block;
      const shown = UNSHOWN_SCOPES.includes(scope.type) ? [] : this.#variablesOf(scope, outerNames);
      if (shown.length > 0) byHolder.set(holder, [...(byHolder.get(holder) ?? []), ...shown]);
    }
    for (const [holder, variables] of byHolder) {
      const isOwner = isA(holder, ...FUNCTIONS, 'Program', 'StaticBlock');
      const owner = isOwner ? holder : frameOwnerOf(tree, holder);
      const id = plan.addScope(
        {
          owner: ownerOf(owner),
          hasImports: variables.some(({ mayBeImport }) => mayBeImport),
          variables: variables.map(({ name, readyAt, isClosure }) => ({ name, readyAt, isClosure })),
        },
        {
          site: site(holder.start),
          kind: scopeKindOf(holder),
          name: frameNameOf(tree, owner),
          variables: variables.map(({ name, isCaptured }) => ({ name, isCaptured })),
        },
      );
      // What an import is read through is only known once the source is linked.
      const reader = (): string =>
        `${hooks}n=>{switch(${hooks}n){${variables.map(({ name, mayBeImport }, at) => `case ${at}:return ${(mayBeImport && context.aliases.get(name)) || name};`).join('')}}}`;
      this.#marks.set(holder, {
        handle: `${hooks}scope${id}`,
        reader,
        creation: () =>
          `${recorderHook(context, 'isOn')}&&${recorderHook(context, 'scope')}(${id},${this.handleAt(holder)},${reader()})`,
      });
    }
  }

  #variablesOf(scope: Scope, outerNames: Set<string>): Shown[] {
    const block = scope.block as AnyNode;
    const shown = scope.variables
      .filter(({ defs }) => defs.length > 0)
      .map((variable) => this.#shown(variable));
    const add = (name: string, mayBeImport: boolean): unknown =>
      shown.some((other) => other.name === name) ||
      shown.push({ name, mayBeImport, readyAt: 0, isClosure: false, isCaptured: true });
    if (scope.type === 'global')
      for (const { identifier } of scope.through)
        if (outerNames.has(identifier.name)) add(identifier.name, true);
    if (scope.type !== 'function' || !isFunction(block)) return shown;
    // A function or a class that is an expression has its name in a scope to itself.
    const named =
      scope.upper?.type === 'function-expression-name' || scope.upper?.block.type === 'ClassExpression'
        ? scope.upper.variables[0]
        : undefined;
    if (named && named.references.length > 0) add(named.name, false);
    const thisOwner = (node: AnyNode): AnyNode => {
      const owner = frameOwnerOf(this.#tree, node);
      return owner.type === 'ArrowFunctionExpression' ? thisOwner(owner) : owner;
    };
    const uses = this.#tree
      .all('ThisExpression', 'Super')
      .filter((node) => within(block, node) && thisOwner(node) === block);
    const isCaptured = uses.some((node) => frameOwnerOf(this.#tree, node) !== block);
    return uses.length > 0 ? [{ name: 'this', readyAt: 0, isClosure: false, isCaptured }, ...shown] : shown;
  }

  #shown({ name, defs: [definition], scope, references }: Variable): Shown {
    const node = definition?.node as AnyNode;
    const declaration = definition?.parent as AnyNode | undefined;
    const isLoopTarget =
      declaration !== undefined && isA(this.#tree.parentOf(declaration), 'ForInStatement', 'ForOfStatement');
    const isLexical =
      definition?.type === 'ClassName' ||
      (declaration?.type === 'VariableDeclaration' && declaration.kind !== 'var' && !isLoopTarget);
    const isImported = definition?.type === 'ImportBinding';
    const declaredAt = isLexical ? node.start + 1 : -1;
    return {
      name,
      mayBeImport: isImported,
      readyAt: isImported ? 0 : declaredAt,
      isClosure:
        (definition?.type === 'FunctionName' || definition?.type === 'ClassName') &&
        this.capturesLocals(node),
      isCaptured: references.some(({ from }) => from.variableScope !== scope.variableScope),
    };
  }

  /** Whether a function in `node` uses a variable from around it that is not at the top level. */
  capturesLocals(node: AnyNode): boolean {
    const functions = isFunction(node)
      ? [node]
      : [...this.#functionScopes.keys()].filter((inner) => within(node, rangeOf(inner)));
    return functions.some((inner) =>
      this.#functionScopes
        .get(inner)
        ?.through.some(
          ({ resolved }) =>
            resolved &&
            resolved.scope.block.type !== 'Program' &&
            !within(node, rangeOf(resolved.scope.block)),
        ),
    );
  }

  markOf(holder: AnyNode): ScopeMark | undefined {
    return this.#marks.get(holder);
  }

  /** The handle of the innermost scope around a node whose variable is in sight from there. */
  handleAt(node: AnyNode): string {
    if (node.type === 'Program') return 'null';
    const parent = this.#tree.parentOf(node);
    const isBeforeHandle =
      isFunction(parent) || parent.type === 'ForInStatement' || parent.type === 'ForOfStatement'
        ? parent.body !== node
        : parent.type === 'SwitchStatement' && parent.discriminant === node;
    return (isBeforeHandle ? undefined : this.#marks.get(parent)?.handle) ?? this.handleAt(parent);
  }

  /** The same, from just inside a node. */
  handleIn(node: AnyNode): string {
    return this.#marks.get(node)?.handle ?? this.handleAt(node);
  }

  /** The statement that opens a scope, if it has variables. */
  opening(holder: AnyNode): string {
    const mark = this.#marks.get(holder);
    return mark ? `const ${mark.handle}=${mark.creation()};` : '';
  }
}
