import { MarkerSeverity, editor } from 'monaco-editor/editor';
import {
  type Diagnostic,
  getJavaScriptWorker,
  getTypeScriptWorker,
} from 'monaco-editor/languages/features/typescript/register';
import type { ServiceView } from '../models.ts';

/** A top-level `return` is allowed here, and a bare name's types are out of reach. */
const isBeside = ({ code, messageText }: Diagnostic): boolean =>
  code === 1108 || (code === 2307 && !/module '\./.test(String(messageText)));

const REDECLARED = [2300, 2393, 2440, 2451];

/** A snippet may declare a name again that its setup has, and is then told so on both sides. */
const isAboutSetup = (
  { start = 0, code, messageText }: Diagnostic,
  all: Diagnostic[],
  shift: number,
): boolean =>
  start < shift ||
  (REDECLARED.includes(code) &&
    all.some((other) => (other.start ?? 0) < shift && other.messageText === messageText));

const flatten = (message: Diagnostic['messageText']): string =>
  typeof message === 'string'
    ? message
    : [message.messageText, ...(message.next ?? []).map(flatten)].join('\n');

/**
 * Tells the service of the snippet's other files, and marks a TypeScript model's errors. Monaco's own
 * validation would check every editor on the page against the environment of the one in focus.
 */
export async function showTypeErrors(
  model: editor.ITextModel,
  { files, checked, shift }: ServiceView,
): Promise<void> {
  const language = model.getLanguageId();
  if (language === 'javascript' && new Set(files).size > 1) await (await getJavaScriptWorker())(...files);
  if (language !== 'typescript') return;
  const version = model.getVersionId();
  const service = await (await getTypeScriptWorker())(...files);
  const name = checked.toString();
  const found = (
    await Promise.all([service.getSyntacticDiagnostics(name), service.getSemanticDiagnostics(name)])
  ).flat();
  if (model.isDisposed() || model.getVersionId() !== version) return;

  const markers = found
    .filter((diagnostic) => !isBeside(diagnostic) && !isAboutSetup(diagnostic, found, shift))
    .map(({ start = 0, length = 1, messageText }) => {
      const { lineNumber: startLineNumber, column: startColumn } = model.getPositionAt(start - shift);
      const { lineNumber: endLineNumber, column: endColumn } = model.getPositionAt(start - shift + length);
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
