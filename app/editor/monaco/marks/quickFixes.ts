// Offers the repair of a marked error as a quick fix. Applying it is left to the mark, which knows the history.
import { editor, languages } from 'monaco-editor/editor';
import type { Mark } from '../../types.ts';

const COMMAND = 'playpen.applyFix';
const marksOf = new WeakMap<editor.ITextModel, Mark[]>();

editor.registerCommand(COMMAND, (_, apply: () => void) => apply());

languages.registerCodeActionProvider(['javascript', 'typescript', 'html'], {
  provideCodeActions(model, { startLineNumber, endLineNumber }) {
    const actions = (marksOf.get(model) ?? []).flatMap(({ line, fix }) => {
      if (!fix || line < startLineNumber || line > endLineNumber) return [];
      const title = fix.title.replace(/`([^`]+)`/g, '‘$1’');
      return {
        title,
        kind: 'quickfix',
        isPreferred: true,
        command: { id: COMMAND, title, arguments: [fix.apply] },
      };
    });
    return { actions, dispose() {} };
  },
});

export const offerFixes = (model: editor.ITextModel, marks: Mark[]): void => void marksOf.set(model, marks);
