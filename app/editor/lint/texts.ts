import type { Rule } from './finding.ts';

/** As labels, the keys have `lint-` before them. */
export const LINT_TEXTS: Record<Rule, string> = {
  eval: 'eval runs any text as code, which is slow and unsafe; there is nearly always a plainer way.',
  'timer-string': 'A string given to a timer is run like eval; give it a function instead.',
  equality: '== and != convert types before they compare, so 0 == "" is true; === and !== do not.',
  with: 'with hides which object a name belongs to, and strict mode forbids it.',
  'for-in': 'for...in also visits inherited keys; check Object.hasOwn, or loop over Object.keys.',
  semicolon:
    'This semicolon is a statement that does nothing, and after an if or a loop it becomes the whole body.',
  undeclared: 'This name is not declared, so assigning to it leaks a global, or throws in strict mode.',
  prototype:
    'Changing a built-in prototype affects every script on the page; write a plain function instead.',
  assignment: 'A single = stores a value, so this condition does not compare anything. To compare, use ===.',
  misspelling: 'Reading a property that does not exist gives undefined, with no error. Did you mean {near}?',
  'not-called': 'This names the function, but does not call it. To call it, add parentheses: {name}().',
  'return-break': 'A line break ends a return, so this gives undefined. Start the value on the same line.',
  'no-return': 'This function returns nothing, so {name} gets undefined for every item. Add a return.',
  nan: 'NaN is not equal to anything, not even to itself. To test for it, use Number.isNaN.',
};
