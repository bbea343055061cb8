import { MarkerSeverity, Range, editor } from 'monaco-editor/editor';
import type { Annotation, Mark } from '../../types.ts';

const lineOf = (model: editor.ITextModel, line: number): number =>
  Math.min(Math.max(1, line), model.getLineCount());

export function showMarkers(model: editor.ITextModel, marks: Mark[]): void {
  const markers = marks
    .filter(({ message }) => message)
    .map(({ kind, line, column, message }): editor.IMarkerData => {
      const lineNumber = lineOf(model, line);
      const word = column ? model.getWordAtPosition({ lineNumber, column }) : null;
      return {
        message,
        severity: kind === 'error' ? MarkerSeverity.Error : MarkerSeverity.Warning,
        startLineNumber: lineNumber,
        endLineNumber: lineNumber,
        startColumn: word?.startColumn ?? column ?? model.getLineFirstNonWhitespaceColumn(lineNumber),
        endColumn: word?.endColumn ?? (column ? column + 1 : model.getLineMaxColumn(lineNumber)),
      };
    });
  editor.setModelMarkers(model, 'run', markers);
}

export function decorationsFor(
  model: editor.ITextModel,
  marks: Mark[],
  annotations: Annotation[],
): editor.IModelDeltaDecoration[] {
  const endOf = (line: number): Range => {
    const lineNumber = lineOf(model, line);
    const column = model.getLineMaxColumn(lineNumber);
    return new Range(lineNumber, column, lineNumber, column);
  };
  return [
    ...marks.map(({ kind, line }) => ({
      range: endOf(line),
      options: { isWholeLine: true, className: `line-${kind}` },
    })),
    ...annotations.map(({ line, text }) => ({
      range: endOf(line),
      options: {
        showIfCollapsed: true,
        after: {
          content: `  ${text}`,
          inlineClassName: 'inline-value',
          cursorStops: editor.InjectedTextCursorStops.None,
        },
      },
    })),
  ];
}
