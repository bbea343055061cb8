// An arrow function without braces gets them, once, for all the passes that have statements to put around its value.
import type { PassContext } from './pass.ts';
import type { NodeOf } from './survey.ts';

type Arrow = NodeOf<'ArrowFunctionExpression'>;

/** A later call goes around an earlier one. */
export function wrapArrowBody(
  { arrowBodies }: PassContext,
  arrow: Arrow,
  before: string,
  after: string,
): void {
  const inner = arrowBodies.get(arrow);
  arrowBodies.set(arrow, { before: before + (inner?.before ?? ''), after: (inner?.after ?? '') + after });
}
