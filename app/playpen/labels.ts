/** Every word of the interface. `{name}` stands for a value. */
export const LABELS = {
  run: 'Run',
  runShortcut: 'Run (Ctrl+Enter, or ⌘+Enter)',
  stop: 'Stop',
  copy: 'Copy',
  copied: 'Copied',
  copyFailed: 'The browser did not allow copying',
  reset: 'Reset',
  undo: 'Undo',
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
  leaks: 'Leaked globals',
  leakAdded: 'was added',
  leakChanged: 'was changed',
  leakDeleted: 'was deleted',
  leakBlocked: 'was blocked by strict mode: it is not declared',
  preview: 'Preview',
  blocked: 'A request to {origin} was blocked: the network is off.',
  howToAllow: 'The author can list that origin in the allow attribute.',
  allow: 'Allow it and run again',
  question: 'Your answer',
  ok: 'OK',
  cancel: 'Cancel',
  cancelled: 'Cancelled',
  promptLine: 'Try an expression',
};

export type Labels = typeof LABELS;
export type Say = (label: keyof Labels, values?: Record<string, string | number>) => string;

export function sayWith(overrides: Partial<Labels>): Say {
  return (label, values = {}) =>
    String(overrides[label] ?? LABELS[label]).replace(/\{(\w+)\}/g, (whole, name: string) => {
      const value = values[name] ?? whole;
      return name === 'count' ? value.toLocaleString() : String(value);
    });
}
