import { MarkerSeverity, editor } from 'monaco-editor/editor';
import { shared } from '../shared.ts';
import type { Doc, LintMark, Surroundings } from '../../types.ts';

export async function showLintMarks(
  model: editor.ITextModel,
  doc: Doc,
  surroundings: Surroundings,
  reasonFor: (mark: LintMark) => string,
): Promise<void> {
  const marks = await shared.lintMarksFor(doc, surroundings);
  if (model.isDisposed() || model.getValue() !== doc.text) return;
  const markers = marks.map((mark) => ({
    severity: MarkerSeverity.Info,
    message: reasonFor(mark),
    startLineNumber: mark.line,
    endLineNumber: mark.line,
    startColumn: mark.column,
    endColumn: mark.column + mark.length,
  }));
  editor.setModelMarkers(model, 'lint', markers);
}
