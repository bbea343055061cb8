// Explains a text that does not parse.
import { wordsIn } from '../../../../frame/compile/survey.ts';
import { type Finding, firstOf, found, putAt, withEdits } from '../finding.ts';
import { isFault } from '../reader.ts';
import type { Broken } from './broken.ts';
import { pastedCharacters } from './characters.ts';
import { badEscape, habit, thousands } from './habits.ts';
import { markup, otherLanguage, strictMode, types } from './languages.ts';
import { CLOSERS, OPENERS } from './layout.ts';
import type { IsKnown } from './oddities.ts';
import { partsAround, thinned } from './parts.ts';
import { pausingWord, plainRule, privateName, redeclaration, reservedWord } from './rules.ts';
import { search, siteOf } from './search.ts';
import { shown } from './site.ts';

const MAX_PART_CHARS = 40_000;
const MAX_PROBED_CHARS = 20_000;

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

function searched({ reader, text, fault, lineAt, outerNames }: Broken): Finding | undefined {
  for (const { start, end } of partsAround(reader, text, fault)) {
    if (end - start > MAX_PART_CHARS) continue;
    reader.spent = 0;
    const thin = thinned(reader, text.slice(start, end), fault.offset - start);
    const part = {
      text: thin.text,
      lineAt: (offset: number) => lineAt(start + offset),
      isKnown: knownFrom(`${text.slice(0, start)} ${thin.hidden} ${text.slice(end)}`, outerNames),
    };
    const result = reader.parse(part.text);
    const finding = isFault(result) ? search(reader, part, siteOf(reader, part, result)) : undefined;
    if (finding === null) return undefined;
    if (!finding) continue;
    const { repair, at } = finding;
    const edits =
      repair?.edits.map((edit) => ({ ...edit, start: edit.start + start, end: edit.end + start })) ?? [];
    return { ...finding, at: at === undefined ? at : at + start, repair: repair && { ...repair, edits } };
  }
  return undefined;
}

/** With no one repair to tell of: what was found, and what could have stood there. */
function unexpected(broken: Broken): Finding | undefined {
  const { reader, text, fault, lineAt } = broken;
  const { layout, index, brokenAt } = siteOf(reader, { text, lineAt, isKnown: () => false }, fault);
  const [left, token, open] = [layout.tokens[index - 1], layout.tokens[index], layout.open[index]];
  const line = lineAt(fault.offset);
  if (!token && brokenAt !== undefined)
    return found('strange-character', { char: text.charAt(brokenAt), line });
  if (!token && open)
    return {
      ...found('unclosed', {
        open: open.token.text,
        close: CLOSERS[open.token.text] ?? '',
        line: lineAt(open.token.start),
      }),
      at: open.token.start,
    };
  if (!token) return found('ends-too-soon', { left: shown(left) });
  const [close, count] =
    Object.entries(layout.surplus).find(([, surplus]) => surplus !== 0 && brokenAt === undefined) ?? [];
  const values = { found: shown(token), left: shown(left), line };
  if (close && count)
    return found(count > 0 ? 'too-few-closers' : 'too-many-closers', {
      ...values,
      close,
      open: OPENERS[close] ?? '',
    });
  if (!left) return found('cannot-start', values);
  if (!fault.message.startsWith('Unexpected')) return undefined;
  const fits = (probe: string): boolean => {
    const result = reader.parse(withEdits(text.slice(0, token.start), [putAt(left.end, ` ${probe} `)]));
    return !isFault(result) || result.offset > left.end + 1;
  };
  if (token.start > MAX_PROBED_CHARS) return found('unexpected', values);
  // After a whole statement anything could start, which says nothing.
  if (/^[;}]$/.test(left.text)) return found('cannot-start', values);
  if (fits('0')) return found('expected-value', values);
  if (fits('\u00AA')) return found('expected-name', values);
  const signs = [',', ';', ')', ']', '}', '(', '{', ':', '=', '=>'].filter(fits).slice(0, 3);
  return signs.length > 0
    ? found('expected-sign', { ...values, signs: signs.join('` `') })
    : found('unexpected', values);
}

export const explainSyntax = (broken: Broken): Finding | undefined =>
  firstOf(
    broken,
    pastedCharacters,
    otherLanguage,
    markup,
    badEscape,
    thousands,
    pausingWord,
    strictMode,
    reservedWord,
    privateName,
    redeclaration,
    types,
    habit,
    searched,
    plainRule,
    unexpected,
  );
