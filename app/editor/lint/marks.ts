// The lint marks of a text, for either editor. The rules load when first asked.
import { optional } from '../../runner/loading/missingParts.ts';
import type { Doc, LintMark, Surroundings } from '../types.ts';

/** Linting happens on the page's own thread. */
const MAX_CHARS = 50_000;

const loadRules = optional('its lint rules', () => import('../../../worker/analysis/lint/index.ts'));
const loadStripper = optional('its TypeScript lint', () => import('./stripTypes.ts'));

export async function lintMarksFor(
  { text, syntax }: Doc,
  { lintOff, setup, globals }: Surroundings,
): Promise<LintMark[]> {
  if (lintOff === true || !syntax.endsWith('script') || text.length > MAX_CHARS) return [];
  const [{ lint }, stripper] = await Promise.all([
    loadRules(),
    syntax === 'typescript' ? loadStripper() : null,
  ]);
  const source = stripper ? stripper.stripTypes(text) : text;
  const lines = text.split('\n');
  const setupWords = new Set(`${setup} ${JSON.stringify(globals)}`.match(/[\w$]+/g));
  return lint(source, (name) => setupWords.has(name) || name in globals)
    .filter(({ rule }) => !lintOff.includes(rule))
    .map(({ rule, message, start, end }) => {
      const before = source.slice(0, start).split('\n');
      const marked = source.slice(start, end).split('\n', 1).join();
      // Stripping types keeps the lines, and can only have moved this text to the left.
      const column = (lines[before.length - 1] ?? '').indexOf(marked, before.at(-1)?.length) + 1;
      return {
        rule,
        values: message.values,
        english: message.text,
        line: before.length,
        column,
        length: marked.length,
      };
    })
    .filter(({ column }) => column > 0);
}
