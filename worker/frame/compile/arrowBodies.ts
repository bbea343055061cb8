// An arrow function without braces gets them, once, for all the passes that have statements to put around its value.
import { tokenizer } from 'acorn';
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

/** Must come after every other wrap of their bodies. */
export function finishArrowBodies({ arrowBodies, rewrite, source }: PassContext): void {
  for (const [arrow, { before, after }] of arrowBodies) {
    const from = arrow.params.at(-1)?.end ?? arrow.start;
    const sign = [...tokenizer(source.slice(from, arrow.body.start), { ecmaVersion: 'latest' })].find(
      ({ type }) => type.label === '=>',
    );
    rewrite.wrapExpression(
      { start: from + (sign?.end ?? 0), end: arrow.end },
      `{${before}return(`,
      `)${after}}`,
    );
  }
}
