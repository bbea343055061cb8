// The state of the recording pass over one source, and the calls that it writes.
import type { AnyNode } from 'acorn';
import type { Tree } from '../../../analysis/tree.ts';
import type { PassContext } from '../../../frame/compile/pass.ts';
import type { RecordPlan } from '../../../protocol/record.ts';
import type { RecorderHooks, StepPlan } from '../wire.ts';
import { frameNameOf, frameOwnerOf } from './owners.ts';
import type { Plan } from './plan.ts';
import { recorderHook } from './recorderHook.ts';
import { ScopeMarks } from './scopeMarks.ts';
import { type Names, touchesOf } from './touches.ts';

interface MarkOptions
  extends
    Partial<Omit<StepPlan, 'touches' | 'owner'>>,
    Pick<RecordPlan['steps'][number], 'condition' | 'isDebugger'> {
  /** Where it is shown; by default at the node's start. */
  at?: number;
  /** What it evaluates; by default the node. */
  parts?: (AnyNode | null | undefined)[];
  owner?: AnyNode;
}

export class Marker {
  readonly context: PassContext;
  readonly tree: Tree;
  readonly scopes: ScopeMarks;
  /** The name, in compiled code, of the present call's frame. */
  readonly frame: string;
  /** The functions, and the source, whose body has no `try` around it. */
  readonly bareOwners = new Set<AnyNode>();
  readonly #postponed: (() => void)[] = [];
  readonly #plan: Plan;
  readonly #names: Names;
  readonly #owners = new Map<AnyNode, number>();

  constructor(context: PassContext, plan: Plan, outerNames: Set<string>) {
    const { hooks, tree } = context;
    const { words } = tree.mentions;
    this.context = context;
    this.frame = `${hooks}frame`;
    this.tree = tree;
    this.#plan = plan;
    this.#names = {
      tree,
      outerNames,
      hasIndirection: ['Proxy', 'bind', 'buffer', 'eval'].some((word) => words.has(word)),
    };
    this.scopes = new ScopeMarks(context, plan, (owner) => this.#numberOf(owner), outerNames);
  }

  #numberOf(owner: AnyNode): number {
    if (!this.#owners.has(owner)) this.#owners.set(owner, this.#plan.nextOwner());
    return this.#owners.get(owner) as number;
  }

  step(node: AnyNode, options: MarkOptions = {}): number {
    const {
      at = node.start,
      parts = [node],
      owner = frameOwnerOf(this.tree, node),
      condition,
      isDebugger,
      ...rest
    } = options;
    const end = Math.max(at + 1, ...parts.map((part) => part?.end ?? 0));
    return this.#plan.addStep(
      { owner: this.#numberOf(owner), end, touches: touchesOf(parts, this.#names), ...rest },
      {
        site: this.context.site(at),
        endSite: this.context.site(end),
        name: frameNameOf(this.tree, owner),
        isTopLevel: owner.type === 'Program',
        condition,
        isDebugger,
      },
    );
  }

  later(mark: () => void): void {
    this.#postponed.push(mark);
  }

  finish(): void {
    for (const mark of this.#postponed) mark();
  }

  /** Calls the recorder with the present frame. */
  call(hook: keyof RecorderHooks, ...args: (string | number)[]): string {
    return `${recorderHook(this.context, hook)}(${[this.frame, ...args].join()})`;
  }

  /** The expression that makes a moment before a step. */
  arrival(node: AnyNode, options?: MarkOptions, handle = this.scopes.handleAt(node)): string {
    return `${recorderHook(this.context, 'isOn')}&&${this.call('at', this.step(node, options), handle)}`;
  }

  /** Passes a value through the recorder. */
  show(node: AnyNode, hook: keyof RecorderHooks, ...args: (string | number)[]): void {
    this.context.rewrite.wrapExpression(
      node,
      `${recorderHook(this.context, hook)}(${[this.frame, ...args].join()},(`,
      '))',
    );
  }
}
