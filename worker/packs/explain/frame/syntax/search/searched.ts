// Searches each part of a text around its fault for a small repair.
import { type Diagnostic, pointingAt } from '../../../../../analysis/diagnostic.ts';
import { isFault } from '../../../../../analysis/parse.ts';
import { wordsIn } from '../../../../../analysis/words.ts';
import type { Broken } from '../broken.ts';
import type { IsKnown } from './oddities.ts';
import { partsAround, thinned } from './parts.ts';
import { search, siteOf } from './search.ts';

const MAX_PART_CHARS = 40_000;

/** Goes by the look of the text, which is enough for ranking. */
function knownFrom(text: string, outerNames: Set<string>): IsKnown {
  const wordsOf = (pattern: RegExp): Set<string> => new Set(wordsIn(text.match(pattern)?.join(' ') ?? ''));
  const known = {
    word: new Set(wordsIn(text)),
    variable: wordsOf(/\b(let|const|var|function\*?|class|import) +([\w$]+|[{[][^=]{0,200}[}\]])/g),
    key: wordsOf(/\.[\w$]+|\b[\w$]{1,60}[:(]/g),
  };
  return (name, as) => known[as ?? 'word'].has(name) || outerNames.has(name);
}

export function searched({ parser, text, fault, lineAt, outerNames }: Broken): Diagnostic | undefined {
  for (const { start, end } of partsAround(parser, text, fault)) {
    if (end - start > MAX_PART_CHARS) continue;
    parser.spent = 0;
    const thin = thinned(parser, text.slice(start, end), fault.offset - start);
    const part = {
      text: thin.text,
      lineAt: (offset: number) => lineAt(start + offset),
      isKnown: knownFrom(`${text.slice(0, start)} ${thin.hidden} ${text.slice(end)}`, outerNames),
    };
    const result = parser.parse(part.text);
    const finding = isFault(result) ? search(parser, part, siteOf(parser, part, result)) : undefined;
    if (finding === null) return undefined;
    if (!finding) continue;
    const { repair, range } = finding;
    const edits =
      repair?.edits.map((edit) => ({ ...edit, start: edit.start + start, end: edit.end + start })) ?? [];
    return pointingAt(range && range.start + start, { ...finding, repair: repair && { ...repair, edits } });
  }
  return undefined;
}
