import { MarkerSeverity, editor } from 'monaco-editor/editor';
import { lazy } from '../../runner/lazy.ts';
import type { Rule } from '../lint/rules.ts';
import type { Surroundings } from '../types.ts';

/** Linting happens on the page's own thread. */
const MAX_CHARS = 50_000;

const loadRules = lazy('its lint rules', () => import('../lint/rules.ts'));
const loadStripper = lazy('its TypeScript lint', () => import('../lint/stripTypes.ts'));

export async function showLintMarks(
  model: editor.ITextModel,
  { lintOff, setup, globals }: Surroundings,
  reasonFor: (rule: Rule) => string,
): Promise<void> {
  const language = model.getLanguageId();
  if (lintOff === true || !language.endsWith('script') || model.getValueLength() > MAX_CHARS)
    return editor.setModelMarkers(model, 'lint', []);
  const [{ lint }, stripper] = await Promise.all([
    loadRules(),
    language === 'typescript' ? loadStripper() : null,
  ]);
  if (model.isDisposed()) return;

  const source = stripper ? stripper.stripTypes(model.getValue()) : model.getValue();
  const setupWords = new Set([...(setup.match(/[\w$]+/g) ?? []), ...Object.keys(globals)]);
  const markers = lint(source, (name) => setupWords.has(name))
    .filter(({ rule }) => !lintOff.includes(rule))
    .map(({ rule, start, end }) => {
      const before = source.slice(0, start).split('\n');
      const text = source.slice(start, end).split('\n', 1).join();
      const line = before.length;
      // Stripping types keeps the lines, and can only have moved this text to the left.
      const column = model.getLineContent(line).indexOf(text, before.at(-1)?.length) + 1;
      return {
        severity: MarkerSeverity.Info,
        message: reasonFor(rule),
        startLineNumber: line,
        endLineNumber: line,
        startColumn: column,
        endColumn: column + text.length,
      };
    });
  editor.setModelMarkers(
    model,
    'lint',
    markers.filter(({ startColumn }) => startColumn > 0),
  );
}
