// TypeScript's syntax tree, as far as it bears on what runs.
import type { ScriptLanguage } from '../../../analysis/dialect.ts';
import { childrenOf } from '../../../analysis/nodes.ts';
import { isFault, parse } from '../../../analysis/parse.ts';
import { grammarOf } from '../../../analysis/typedParser.ts';

/** Acorn's types know nothing of TypeScript's nodes. */
export interface LooseNode {
  type: string;
  start: number;
  end: number;
  [field: string]: unknown;
}

/** Undefined for a text that does not parse. */
export function looseTreeOf(source: string, language: ScriptLanguage): LooseNode | undefined {
  const result = parse(source, grammarOf({ language, hasJsx: false }));
  return isFault(result) ? undefined : (result.ast as unknown as LooseNode);
}

export const childrenInOrder = (node: LooseNode): LooseNode[] =>
  (childrenOf(node as never) as unknown as LooseNode[]).sort((a, b) => a.start - b.start);
