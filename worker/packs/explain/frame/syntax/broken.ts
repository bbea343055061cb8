import { put, withEdits } from '../../../../analysis/diagnostic.ts';
import type { Dialect } from '../../../../analysis/dialect.ts';
import { isFault } from '../../../../analysis/parse.ts';
import type { Range } from '../../../../analysis/range.ts';
import { Tree } from '../../../../analysis/tree.ts';
import { type PlacedFault, TokenParser, type TokenParse } from '../tokenParser.ts';

/** A text that does not parse. */
export interface Broken {
  parser: TokenParser;
  text: string;
  fault: PlacedFault;
  lineAt(offset: number): number;
  /** The names that setup code and the host provide. */
  outerNames: Set<string>;
}

export const lineOfFault = ({ text, fault }: Broken): string => {
  const start = fault.offset === 0 ? 0 : text.lastIndexOf('\n', fault.offset - 1) + 1;
  return /.*/.exec(text.slice(start, start + 300))?.[0] ?? '';
};

export function readAs({ parser, text }: Broken, dialect: Partial<Dialect>): TokenParse | undefined {
  const result = new TokenParser({ ...parser.mode, ...dialect }).parse(text);
  return isFault(result) ? undefined : result;
}

/** The text's tree, with some words changed to others of the same length so that it parses. */
export function treeWith(
  { parser, text }: Broken,
  words: Range[],
  standIn: (word: Range) => string,
): Tree | undefined {
  const result = parser.parse(
    withEdits(
      text,
      words.map((word) => put(word, standIn(word).padEnd(word.end - word.start))),
    ),
  );
  return isFault(result) ? undefined : new Tree({ ...result, text });
}
