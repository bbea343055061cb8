// A run-time error in its place: the text where it arose, and what the realm saw of the values there.
import type { AnyNode } from 'acorn';
import { bareOf } from '../../../../analysis/nodes.ts';
import type { Tree } from '../../../../analysis/tree.ts';
import { pathOf } from '../../../../frame/compile/accessPaths.ts';
import type { Job } from '../../../../protocol/job.ts';
import type { RunError } from '../../../../protocol/results.ts';
import type { Evidence, Fact } from '../../../../wire/evidence.ts';
import { keysOf, keysOfGlobal } from '../builtIns.ts';

export interface Scene {
  error: RunError;
  job: Job;
  tree: Tree;
  /** Where the engine put the error; Infinity if nowhere. */
  offset: number;
  /** Where the calls that led to it stand, as far as they are in this text. */
  callers: number[];
  evidence: Evidence | null;
  /** The names that setup code and the host provide. */
  outerNames: Set<string>;
}

/** How much further away a node counts as when the error is not inside it. */
const OUTSIDE_CHARS = 1000;

/** Where V8 would put an error in it. */
function pivotOf(node: AnyNode): number {
  if (node.type === 'MemberExpression') return node.property.start;
  return node.type === 'CallExpression' ? node.callee.end : node.start;
}

/** Engines point at different parts of an expression, or at its statement. So: the nearest of those that fit the message. */
export function nearestTo<Node extends AnyNode>(
  { tree, offset }: Pick<Scene, 'tree' | 'offset'>,
  nodes: readonly Node[],
): Node | undefined {
  const line = offset === Infinity ? 0 : tree.lineOf({ start: offset });
  const distance = (node: Node): number => {
    const isWithin = node.start <= offset && offset <= node.end;
    return (isWithin ? 0 : OUTSIDE_CHARS) + Math.abs(pivotOf(node) - offset);
  };
  const isInReach = (node: Node): boolean => {
    const { start, end } = tree.statementOf(node);
    return (start <= offset && offset <= end) || tree.lineOf(node) === line;
  };
  return nodes.filter(isInReach).sort((a, b) => distance(a) - distance(b))[0];
}

const factOfKind = (type: string, kind: string, otherKeys: string[], keys: string[] = []): Fact => ({
  type,
  kind,
  keys,
  otherKeys,
  text: '',
  key: '',
  isMissing: false,
  length: null,
});

/** A value of the same kind as a literal. */
function sampleOf(node: AnyNode): unknown {
  if (node.type === 'Literal') return node.value;
  if (node.type === 'TemplateLiteral') return '';
  return node.type === 'ArrayExpression' ? [] : undefined;
}

/** What the text alone says of a value. */
function evidentFact(tree: Tree, node: AnyNode): Fact | undefined {
  const keys = tree.isFree(node) ? keysOfGlobal(node.name) : undefined;
  if (keys) return factOfKind('object', '', keys);
  const origin = bareOf(node);
  const sample = sampleOf(origin);
  if (sample != null)
    return factOfKind(typeof sample, (Object(sample) as object).constructor.name, keysOf(sample));
  const callee = origin.type === 'CallExpression' ? origin.callee : undefined;
  const isPromised =
    callee &&
    ((tree.isFree(callee) && callee.name === 'fetch') ||
      (tree.functionFor(callee)?.async && !tree.functionFor(callee)?.generator));
  return isPromised ? factOfKind('object', 'Promise', keysOf(Promise.prototype)) : undefined;
}

/** The value that an expression had, if that is known. */
export function factOf({ tree, evidence }: Scene, node: AnyNode): Fact | undefined {
  const path = pathOf(node);
  const wanted = JSON.stringify(path);
  const trail =
    path &&
    evidence?.trails.find(
      (seen) =>
        JSON.stringify(seen.path.slice(0, path.length)) === wanted && seen.facts.length >= path.length,
    );
  return trail ? trail.facts[path.length - 1] : evidentFact(tree, node);
}

export const isNothing = (fact: Fact | undefined): boolean =>
  fact?.type === 'undefined' || fact?.type === 'null';

/** As a learner would see it from `typeof` or `constructor.name`. */
export const typeOf = ({ type, kind }: Fact): string => (type === 'object' && kind ? kind : type);
