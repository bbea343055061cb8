import type { editor } from 'monaco-editor/editor';
import type { MonacoProps } from '../types.ts';
import { THEME } from './theme.ts';

/** Typing is the same as in the light editor: `keys.ts` indents, and nothing else is added or skipped. */
const PLAIN_TYPING: editor.IEditorOptions = {
  autoClosingBrackets: 'never',
  autoClosingQuotes: 'never',
  autoClosingComments: 'never',
  autoSurround: 'never',
  autoIndent: 'keep',
  useTabStops: false,
  // Enter always makes a new line, so a learner's half-typed word is never replaced unasked.
  acceptSuggestionOnEnter: 'off',
  acceptSuggestionOnCommitCharacter: false,
};

export const FIXED_OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  ...PLAIN_TYPING,
  theme: THEME,
  editContext: false,
  fixedOverflowWidgets: true,
  scrollBeyondLastLine: false,
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  renderLineHighlight: 'none',
  guides: { indentation: false },
  renderFinalNewline: 'on',
  folding: false,
  // It would lie over the code. A repair has a button of its own.
  lightbulb: { enabled: 'off' as editor.ShowLightbulbIconMode },
  contextmenu: false,
  lineDecorationsWidth: 14,
  lineNumbersMinChars: 4,
  wordBasedSuggestions: 'off',
  unicodeHighlight: { ambiguousCharacters: false },
  unusualLineTerminators: 'off',
  find: { addExtraSpaceOnTop: false },
};

export function optionsFor({
  metrics,
  label,
  readOnly,
  fills,
  tabIndents,
}: MonacoProps): editor.IEditorOptions {
  return {
    fontSize: metrics.fontSize,
    lineHeight: metrics.lineHeight,
    padding: { top: metrics.padding, bottom: metrics.padding },
    ariaLabel: label,
    readOnly,
    tabFocusMode: !tabIndents || readOnly,
    scrollbar: {
      vertical: fills ? 'auto' : 'hidden',
      verticalScrollbarSize: fills ? 10 : 0,
      horizontalScrollbarSize: 8,
      ignoreHorizontalScrollbarInContentHeight: true,
      alwaysConsumeMouseWheel: false,
      useShadows: false,
    },
  };
}
