import { tokenizer } from 'acorn';
import type { PassContext } from './pass.ts';

/** Writes what `wrapArrowBody` has collected. It must come after every other wrap of their bodies. */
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
