import type { RunError } from '../runner/index.ts';

/** Every word of the interface. `{name}` stands for a value. */
export const LABELS = {
  run: 'Run',
  runShortcut: 'Run (Ctrl+Enter, or ⌘+Enter)',
  stop: 'Stop',
  step: 'Step',
  stepTitle: 'Step through the code, forwards and backwards',
  howDidItGetHere: 'How did it get here?',
  copy: 'Copy',
  copied: 'Copied',
  copyFailed: 'The browser did not allow copying',
  reset: 'Reset',
  undo: 'Undo',
  redo: 'Redo',
  cut: 'Cut',
  paste: 'Paste',
  pasteFailed: 'The browser did not allow that. Paste with Ctrl+V, or ⌘+V.',
  selectAll: 'Select all',
  more: 'More',
  format: 'Format',
  formatFailed: 'Could not format: {reason}',
  formatSyntax: 'Could not format: there is a syntax error on line {line}',
  formatTooLong: 'Could not format: the limit is {count} characters',
  saved: 'Saved in this browser',
  saveFailed: 'Not saved: this browser’s storage is blocked or full',
  openInPlayground: 'Open in playground',
  popupBlocked: 'The browser did not allow a new tab',
  wasReset: 'The original code is back.',
  snippetChanged: 'The author has changed this example since you edited it.',
  restoreEdit: 'Restore my edit',
  discardEdit: 'Discard it',
  restored: 'Your earlier edit is back.',
  sourceFailed: 'Could not load {src}: {reason}',
  retry: 'Try again',
  editor: 'Code editor: {name}',
  tabHint: 'Esc, then Tab, leaves the editor',
  tabs: 'Files',
  javascript: 'JavaScript',
  typescript: 'TypeScript',
  html: 'HTML',
  css: 'CSS',
  output: 'Output',
  idle: 'Run the code to see its output',
  running: 'Running…',
  waiting: 'Waiting for your answer',
  statusOk: 'Finished',
  statusError: 'Error',
  statusTimeout: 'Timed out',
  statusStopped: 'Stopped',
  statusCrashed: 'Crashed',
  statusFailed: 'Could not run',
  milliseconds: '{count} ms',
  seconds: '{count} s',
  line: 'line {line}',
  fileLine: '{file}, line {line}',
  value: 'Value',
  group: 'Group',
  showMore: 'Show more ({count} left)',
  cleared: 'The console was cleared',
  dropped: '{count} more entries were dropped',
  inPromise: '(in promise)',
  anonymous: '(anonymous)',
  apply: 'Apply',
  applied: 'Changed. Run the code again to try it.',
  lineBefore: 'Before:',
  lineAfter: 'After:',
  leaks: 'Leaked globals',
  leakAdded: 'was added',
  leakChanged: 'was changed',
  leakDeleted: 'was deleted',
  leakBlocked: 'was blocked by strict mode: it is not declared',
  preview: 'Preview',
  resizePreview: 'Height of the preview',
  blocked: 'A request to {origin} was blocked: the network is off.',
  howToAllow: 'The author can list that origin in the allow attribute.',
  allow: 'Allow it and run again',
  question: 'Your answer',
  ok: 'OK',
  cancel: 'Cancel',
  cancelled: 'Cancelled',
  check: 'Check',
  checks: 'Checks',
  checksPassed: '{passed} of {total} checks passed',
  checksStale: 'The code has changed since these checks ran',
  passed: 'Passed',
  failed: 'Failed',
  skipped: 'Skipped',
  expected: 'Expected',
  received: 'Received',
  showSolution: 'Show solution',
  hideSolution: 'Back to my code',
  viewingSolution: 'This is the solution, which cannot be edited. Your own code is kept.',
  liveHeld: 'Press Run to go on: live mode asks no questions and makes no requests.',
  'lint-eval': 'eval runs any text as code, which is slow and unsafe; there is nearly always a plainer way.',
  'lint-timer-string': 'A string given to a timer is run like eval; give it a function instead.',
  'lint-equality': '== and != convert types before they compare, so 0 == "" is true; === and !== do not.',
  'lint-with': 'with hides which object a name belongs to, and strict mode forbids it.',
  'lint-for-in': 'for...in also visits inherited keys; check Object.hasOwn, or loop over Object.keys.',
  'lint-semicolon':
    'This semicolon is a statement that does nothing, and after an if or a loop it becomes the whole body.',
  'lint-undeclared':
    'This name is not declared, so assigning to it leaks a global, or throws in strict mode.',
  'lint-prototype':
    'Changing a built-in prototype affects every script on the page; write a plain function instead.',
  'lint-assignment':
    'A single = stores a value, so this condition does not compare anything. To compare, use ===.',
  'lint-misspelling':
    'Reading a property that does not exist gives undefined, with no error. Did you mean {near}?',
  'lint-not-called': 'This names the function, but does not call it. To call it, add parentheses: {name}().',
  'lint-return-break':
    'A line break ends a return, so this gives undefined. Start the value on the same line.',
  'lint-no-return': 'This function returns nothing, so {name} gets undefined for every item. Add a return.',
  'lint-nan': 'NaN is not equal to anything, not even to itself. To test for it, use Number.isNaN.',
  promptLine: 'Try an expression',
};

/** Explanations and the step view bring their own English, and their keys are listed in `hints.json`. */
export type Labels = typeof LABELS & Record<`${'hint' | 'fix' | 'step'}-${string}`, string>;
export type Say = (label: keyof Labels, values?: Record<string, string | number>, english?: string) => string;

export function sayWith(overrides: Partial<Labels>): Say {
  return (label, values = {}, english = '') => {
    const text = overrides[label] ?? (LABELS as Partial<Labels>)[label];
    if (text === undefined) return english;
    return String(text).replace(/\{(\w+)\}/g, (whole, name: string) => {
      const value = Object.hasOwn(values, name) ? (values[name] as string | number) : whole;
      return name === 'count' ? value.toLocaleString() : String(value);
    });
  };
}

/** The error with its explanation in the author's words. */
export function translated(error: RunError, say: Say): RunError {
  const { hint, hintKey = '', hintValues, fix } = error;
  const sayOnly = (
    kind: 'hint-' | 'fix-',
    key: string,
    values: Record<string, string> | undefined,
    english: string,
  ): string => (key.startsWith(kind) ? say(key as `hint-${string}`, values, english) : english);
  return {
    ...error,
    hint: hint && sayOnly('hint-', hintKey, hintValues, hint),
    fix: fix && { ...fix, title: sayOnly('fix-', fix.titleKey, fix.titleValues, fix.title) },
  };
}
