// An arrow function without braces gets them, once, for all the passes that have statements to put around its value.
import { tokenizer } from 'acorn';
import type { NodeOf } from '../../analysis/nodes.ts';
import type { PassContext } from './pass.ts';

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

/** Writes what `wrapArrowBody` has collected. It must come after every other wrap of their bodies. */
export function finishArrowBodies({ arrowBodies, rewrite, tree }: PassContext): void {
  for (const [arrow, { before, after }] of arrowBodies) {
    const from = arrow.params.at(-1)?.end ?? arrow.start;
    const tokens = tokenizer(tree.text.slice(from, arrow.body.start), { ecmaVersion: 'latest' });
    const sign = [...tokens].find(({ type }) => type.label === '=>');
    rewrite.wrapExpression(
      { start: from + (sign?.end ?? 0), end: arrow.end },
      `{${before}return(`,
      `)${after}}`,
    );
  }
}
