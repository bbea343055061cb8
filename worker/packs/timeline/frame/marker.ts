// The state of the recording pass over one source, and the calls that it writes.
import type { AnyNode } from 'acorn';
import type { PassContext } from '../../../frame/compile/pass.ts';
import { withLabels } from '../../../frame/compile/survey.ts';
import type { RecordPlan } from '../../../protocol.ts';
import type { StepPlan } from '../wire.ts';
import { Outline } from './outline.ts';
import type { Plan } from './plan.ts';
import { ScopeMarks } from './scopeMarks.ts';
import { type Names, touchesOf } from './touches.ts';

interface StepOptions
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
  readonly outline: Outline;
  readonly scopes: ScopeMarks;
  /** The names, in compiled code, of the recorder and of the present call's frame. */
  readonly recorder: string;
  readonly frame: string;
  /** The functions, and the source, whose body has no `try` around it. */
  readonly bareOwners = new Set<AnyNode>();
  readonly labelled: (node: AnyNode) => AnyNode;
  readonly #postponed: (() => void)[] = [];
  readonly #plan: Plan;
  readonly #names: Names;
  readonly #owners = new Map<AnyNode, number>();

  constructor(context: PassContext, plan: Plan, outerNames: Set<string>) {
    const { hooks, scopes, words } = context;
    this.context = context;
    this.recorder = `${hooks}tl`;
    this.frame = `${hooks}frame`;
    this.outline = new Outline(context);
    this.labelled = withLabels(context);
    this.#plan = plan;
    const references = scopes.manager.scopes.flatMap((scope) => scope.references);
    this.#names = {
      references: new Map(references.map((reference) => [reference.identifier as never, reference])),
      outerNames,
      hasIndirection: ['Proxy', 'bind', 'buffer', 'eval'].some((word) => words.has(word)),
    };
    this.scopes = new ScopeMarks(context, this.outline, plan, (owner) => this.#numberOf(owner), outerNames);
  }

  #numberOf(owner: AnyNode): number {
    if (!this.#owners.has(owner)) this.#owners.set(owner, this.#plan.nextOwner());
    return this.#owners.get(owner) as number;
  }

  step(node: AnyNode, options: StepOptions = {}): number {
    const {
      at = node.start,
      parts = [node],
      owner = this.outline.ownerOf(node),
      condition,
      isDebugger,
      ...rest
    } = options;
    const end = Math.max(at + 1, ...parts.map((part) => part?.end ?? 0));
    return this.#plan.addStep(
      { owner: this.#numberOf(owner), end, touches: touchesOf(parts, this.#names), ...rest },
      {
        site: this.context.site(at),
        name: this.outline.nameOf(owner),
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
  call(hook: string, ...args: (string | number)[]): string {
    return `${this.recorder}.${hook}(${[this.frame, ...args].join()})`;
  }

  /** The expression that makes a moment before a step. */
  arrival(node: AnyNode, options?: StepOptions, handle = this.scopes.handleAt(node)): string {
    return `${this.recorder}.isOn&&${this.call('at', this.step(node, options), handle)}`;
  }

  /** Passes a value through the recorder. */
  show(node: AnyNode, hook: string, ...args: (string | number)[]): void {
    this.context.rewrite.wrapExpression(
      node,
      `${this.recorder}.${hook}(${[this.frame, ...args].join()},(`,
      '))',
    );
  }
}
