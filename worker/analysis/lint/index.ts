// The lint rules.
import type { Worded } from '../catalogue.ts';
import { isFault, parse } from '../parse.ts';
import type { Range } from '../range.ts';
import { Tree } from '../tree.ts';
import { builtInPrototype } from './habits/builtInPrototype.ts';
import { evalCall } from './habits/evalCall.ts';
import { forIn } from './habits/forIn.ts';
import { looseEquality } from './habits/looseEquality.ts';
import { timerString } from './habits/timerString.ts';
import { undeclared } from './habits/undeclared.ts';
import { withStatement } from './habits/withStatement.ts';
import { assignmentAsTest } from './mistakes/assignmentAsTest.ts';
import { breakAfterReturn } from './mistakes/breakAfterReturn.ts';
import { comparedWithNaN } from './mistakes/comparedWithNaN.ts';
import { misspelling } from './mistakes/misspelling.ts';
import { noReturn } from './mistakes/noReturn.ts';
import { notCalled } from './mistakes/notCalled.ts';
import { straySemicolon } from './mistakes/straySemicolon.ts';
import { LINTS, type Linted } from './rule.ts';

const RULES = [
  undeclared,
  evalCall,
  timerString,
  builtInPrototype,
  looseEquality,
  withStatement,
  forIn,
  straySemicolon,
  assignmentAsTest,
  notCalled,
  breakAfterReturn,
  noReturn,
  comparedWithNaN,
  misspelling,
];

/** The rules' names, which the attribute `lint` takes. */
export const LINT_NAMES = LINTS.keys;

export interface Lint extends Range {
  rule: string;
  message: Worded;
}

/** Half-typed code gets no marks. */
export function lint(text: string, isKnown: Linted['isKnown']): Lint[] {
  const parsed = parse(text);
  if (isFault(parsed)) return [];
  const linted = { tree: new Tree(parsed), isKnown };
  return RULES.flatMap((rule) => rule(linted)).map((diagnostic) => ({
    ...(diagnostic.range as Range),
    rule: diagnostic.key,
    message: LINTS.word(diagnostic),
  }));
}
