import type { RunError } from '../runner/index.ts';

/** The words of the interface. `{name}` stands for a value. */
export const LABELS = {
  run: 'Run',
  runShortcut: 'Run (Ctrl+Enter, or ⌘+Enter)',
  stop: 'Stop',
  step: 'Step',
  stepTitle: 'Step through the code, forwards and backwards',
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
  mayReload: 'If trying again does not help, reload the page: your edits are saved.',
  editor: 'Code editor: {name}',
  tabHint: 'Esc, then Tab, leaves the editor',
  tabs: 'Files',
  allTabs: 'All files',
  javascript: 'JavaScript',
  typescript: 'TypeScript',
  html: 'HTML',
  css: 'CSS',
  output: 'Output',
  idle: 'Run the code to see its output',
  running: 'Running…',
  loading: 'Loading…',
  waiting: 'Waiting for your answer',
  statusOk: 'Finished',
  statusLive: 'Live',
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
  earlierChanged: 'An earlier snippet has changed since this run',
  inPromise: '(in promise)',
  preview: 'Preview',
  keysTaken: 'The preview has the keys. Esc, then Tab, leaves it.',
  keysWanted: 'Click the preview to give it the keys.',
  showBeside: 'Show results beside the code',
  showBelow: 'Show results below the code',
  fillWindow: 'Fill the window',
  leaveWindow: 'Back to page',
  storage: 'Stored in this browser ({count})',
  clearStorage: 'Clear stored data',
  storageCleared: 'What this code had stored is cleared.',
  storageForOneRun: 'Here localStorage lasts for one run. On a real page it would be kept.',
  storageTooLarge: 'A reload will lose this: the limit for what is kept is {count} characters.',
  storageRefused: 'A reload will lose this: the browser’s storage is blocked or full.',
  resizePreview: 'Height of the preview',
  ok: 'OK',
  cancelled: 'Cancelled',
  check: 'Check',
  showSolution: 'Show solution',
  hideSolution: 'Back to my code',
  lockedTab: 'This file cannot be edited.',
  viewingSolution: 'This is the solution, which cannot be edited. Your own code is kept.',
  liveHeld: 'Press Run to go on: live mode asks no questions and makes no requests.',
  howDidItGetHere: 'How did it get here?',
  dismiss: 'Dismiss',
  formatFailed: 'Could not format: {reason}',
  formatSyntax: 'Could not format: there is a syntax error on line {line}',
  formatTooLong: 'Could not format: the limit is {count} characters',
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
  blocked: 'A request to {origin} was blocked: the network is off.',
  howToAllow: 'The author can list that origin in the allow attribute.',
  allow: 'Allow it and run again',
  question: 'Your answer',
  askedEarlier: 'Asked by earlier code that this snippet builds on:',
  cancel: 'Cancel',
  checks: 'Checks',
  checksPassed: '{passed} of {total} checks passed',
  checksStale: 'The code has changed since these checks ran',
  passed: 'Passed',
  failed: 'Failed',
  skipped: 'Skipped',
  expected: 'Expected',
  received: 'Received',
  promptLine: 'Try an expression',
};

/** Explanations, lint marks and the step view bring their own English, and their keys are listed in `hints.json`. */
export type Labels = typeof LABELS & Record<`${'hint' | 'fix' | 'lint' | 'step'}-${string}`, string>;
export type Say = (label: keyof Labels, values?: Record<string, string | number>, english?: string) => string;

/** Puts values in the places of `{name}`. A `count` is written as the reader writes numbers. */
export const withValues = (text: string, values: Record<string, string | number>): string =>
  text.replace(/\{(\w+)\}/g, (whole, name: string) => {
    const value = Object.hasOwn(values, name) ? (values[name] as string | number) : whole;
    return name === 'count' ? value.toLocaleString() : String(value);
  });

export function sayWith(overrides: Partial<Labels>): Say {
  return (label, values = {}, english = '') => {
    const text = overrides[label] ?? (LABELS as Partial<Labels>)[label];
    return text === undefined ? english : withValues(String(text), values);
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
