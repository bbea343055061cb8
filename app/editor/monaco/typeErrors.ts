import { MarkerSeverity, type Uri, editor } from 'monaco-editor/editor';
import {
  type Diagnostic,
  getJavaScriptWorker,
  getTypeScriptWorker,
} from 'monaco-editor/languages/features/typescript/register';

/** A top-level `return` is allowed here, and a bare name's types are out of reach. */
const isBeside = ({ code, messageText }: Diagnostic): boolean =>
  code === 1108 || (code === 2307 && !/module '\./.test(String(messageText)));

const flatten = (message: Diagnostic['messageText']): string =>
  typeof message === 'string'
    ? message
    : [message.messageText, ...(message.next ?? []).map(flatten)].join('\n');

/**
 * Tells the service of the snippet's other files, and marks a TypeScript model's errors. Monaco's own
 * validation would check every editor on the page against the environment of the one in focus.
 */
export async function showTypeErrors(model: editor.ITextModel, files: Uri[]): Promise<void> {
  const language = model.getLanguageId();
  if (language === 'javascript' && files.length > 1) await (await getJavaScriptWorker())(...files);
  if (language !== 'typescript') return;
  const version = model.getVersionId();
  const service = await (await getTypeScriptWorker())(...files);
  const name = model.uri.toString();
  const found = (
    await Promise.all([service.getSyntacticDiagnostics(name), service.getSemanticDiagnostics(name)])
  ).flat();
  if (model.isDisposed() || model.getVersionId() !== version) return;

  const markers = found
    .filter((diagnostic) => !isBeside(diagnostic))
    .map(({ start = 0, length = 1, messageText }) => {
      const { lineNumber: startLineNumber, column: startColumn } = model.getPositionAt(start);
      const { lineNumber: endLineNumber, column: endColumn } = model.getPositionAt(start + length);
      return {
        startLineNumber,
        startColumn,
        endLineNumber,
        endColumn,
        severity: MarkerSeverity.Error,
        message: flatten(messageText),
      };
    });
  editor.setModelMarkers(model, 'types', markers);
}
