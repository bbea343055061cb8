// Faults that the parser's own message names well enough.
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { type SharedKey, withMessages } from '../../hints.ts';
import type { Broken } from '../broken.ts';

const MESSAGES = {
  'unclosed-comment': 'The comment that starts with `/*` on line {line} never ends with `*/`.',
  'unclosed-pattern':
    'The `/` on line {line} has no value before it to divide, so it starts a regular expression, which never ends.',
  'bad-pattern':
    'What stands between two `/` on line {line} is read as a regular expression, and is not a valid one.',
  'declared-twice': 'Line {line} declares a name that is already declared. Give one of the two another name.',
  'jump-outside-loop':
    '`break` and `continue` work only directly in a loop (`break` in a `switch` too). To leave a function, such as a `forEach` callback, use `return`.',
  'name-after-number': 'A name cannot start with a digit, and a number cannot have letters after it.',
  'not-assignable':
    'Only a variable or a property can be given a value, and it must stand on the left of the `=`.',
  'import-in-block':
    '`import` and `export` cannot stand inside braces. Check that all that was opened above is closed.',
  'misplaced-super':
    '`super(…)` works only in the `constructor` of a class that `extends` another, and `super.name` only in a method.',
  'two-constructors': 'A class can have only one `constructor`.',
  'lonely-try': 'A `try` block must be followed by `catch` or `finally`.',
  'mixed-operators': '`??` needs parentheses when it is mixed with `&&` or `||`.',
};
const found = withMessages(MESSAGES);

type HintKey = keyof typeof MESSAGES | SharedKey;

const PLAIN_RULES: [RegExp, HintKey][] = [
  [/has already been declared/, 'declared-twice'],
  [/^Unsyntactic (break|continue)/, 'jump-outside-loop'],
  [/^Identifier directly after number/, 'name-after-number'],
  [/^Unterminated comment/, 'unclosed-comment'],
  [/^Unterminated string/, 'quote-missing'],
  [/^Unterminated template/, 'backtick-missing'],
  [/^Unterminated regular/, 'unclosed-pattern'],
  [/^Invalid regular expression/, 'bad-pattern'],
  [/^Assigning to rvalue/, 'not-assignable'],
  [/may only appear at the top level/, 'import-in-block'],
  [/^'?super/, 'misplaced-super'],
  [/^Duplicate constructor/, 'two-constructors'],
  [/^Missing catch or finally/, 'lonely-try'],
  [/cannot be mixed/, 'mixed-operators'],
];

export function plainRule({ fault, lineAt }: Broken): Diagnostic | undefined {
  const key = PLAIN_RULES.find(([pattern]) => pattern.test(fault.message))?.[1];
  return key && found(key, { line: lineAt(fault.offset) });
}
