// Candidates that add, drop or change one token near the fault.
import { KEYWORDS } from '../builtIns.ts';
import { type Finding, change, put, repair } from '../finding.ts';
import { unlikeness } from '../nearness.ts';
import type { Token } from '../reader.ts';
import { endsValue, isCloser, isOpener, isWord } from './layout.ts';
import { type Candidate, type Site, candidate, indexes, insertion, removal, shown } from './site.ts';

const NEAR = 4;
/** A misspelt keyword may show only at the brace after a long head. */
const WORD_REACH = 40;

/** Each with how seldom it is the one that was left out. */
const INSERTIONS = {
  ',': 1,
  '+': 1.3,
  ';': 1.8,
  ':': 1.3,
  '=': 1.3,
  '.': 1.6,
  '=>': 1.3,
  '?': 2.5,
  '&&': 3,
  '===': 3,
  '*': 3,
  '()': 2,
  function: 2,
  of: 2,
  case: 2,
  extends: 3,
  from: 2,
  let: 3.5,
  new: 4,
  return: 3,
  'this.': 3,
};

/** What each is typed for. */
const MISTAKEN_FOR: Record<string, string[]> = {
  '=': [':', '===', '=>', 'of'],
  ':': ['=', ';', ',', 'of', '?'],
  ';': [',', ':'],
  ',': [';', '.', ':'],
  '.': [','],
  '==': ['='],
  '===': ['='],
  '=>': ['>=', ':', '='],
  '>': ['=>'],
  '>=': ['=>'],
  '...': ['.'],
  const: ['let'],
  '->': ['=>', '.'],
  '=<': ['<='],
  '<>': ['!=='],
  '= >': ['=>'],
  '> =': ['>='],
  '< =': ['<='],
  '! =': ['!='],
  '= =': ['=='],
  '== =': ['==='],
  '+ =': ['+='],
  '- =': ['-='],
  '..': ['...', '.'],
  '::': ['.'],
  ':=': ['='],
  '====': ['==='],
};

const inLanguage = (
  language: string,
  words: Record<string, string>,
): [string, { language: string; word: string }][] =>
  Object.entries(words).map(([typed, word]) => [typed, { language, word }]);

const FOREIGN_WORDS = new Map([
  ...inLanguage('Python', {
    def: 'function',
    elif: 'else if',
    and: '&&',
    or: '||',
    not: '!',
    is: '===',
    except: 'catch',
    raise: 'throw',
  }),
  ...inLanguage('PHP', { elseif: 'else if', foreach: 'for' }),
  ...inLanguage('Go', { func: 'function' }),
  ...inLanguage('Rust', { fn: 'function' }),
  ...inLanguage('Kotlin', { fun: 'function', val: 'const' }),
]);
const JAVA_TYPES = /^(int|long|float|double|char|boolean|bool|String|string|final)$/;

function* insertions(site: Site): Generator<Candidate> {
  const { tokens } = site.layout;
  for (const index of indexes(site, site.index - WORD_REACH, site.index + 1)) {
    const [left, right] = [tokens[index - 1], tokens[index]];
    const isNear = index >= site.index - NEAR;
    if (
      left?.kind === 'template' ||
      right?.kind === 'template' ||
      (!isNear && !site.layout.startsLine(index) && !/^[=,(]$/.test(left?.text ?? ''))
    )
      continue;
    for (const [text, rarity] of Object.entries(INSERTIONS)) {
      const leads = /^(function|case|let|new|return|this\.)$/.test(text);
      if (!isNear && !/^(function|return|,|;)$/.test(text)) continue;
      if (!leads && !(left && (endsValue(left) || isWord(left) || /^[,;(=]$/.test(left.text)))) continue;
      const { edit, cost } = insertion(site, index, text, leads);
      const values = { text, left: shown(left), right: shown(right), line: site.lineAt(edit.start) };
      const key = leads
        ? 'missing-before'
        : site.layout.startsLine(index)
          ? 'missing-after'
          : 'missing-between';
      yield candidate(
        rarity + cost + (index === site.index ? 0 : 0.5),
        key,
        values,
        repair('add', { text }, edit),
      );
    }
  }
}

function* removals(site: Site): Generator<Candidate> {
  const { tokens } = site.layout;
  for (const index of indexes(site, site.index - NEAR, site.index + 1)) {
    const token = tokens[index];
    if (!token || isOpener(token) || isCloser(token) || token.kind === 'template') continue;
    const cost =
      token.text === tokens[index - 1]?.text
        ? 1
        : /^[,;]$/.test(token.text)
          ? 2
          : token.kind === 'sign'
            ? 3.5
            : /^(function|let|const|var)$/.test(token.text)
              ? 2.5
              : 0;
    if (cost === 0) continue;
    const values = { text: shown(token), line: site.lineAt(token.start) };
    const brace = site.layout.open[index]?.index ?? 0;
    const isInClass =
      token.kind !== 'sign' &&
      cost > 1 &&
      tokens.slice(Math.max(0, brace - 4), brace).some(({ text }) => text === 'class');
    yield candidate(
      cost,
      isInClass ? 'method-with-word' : 'extra',
      values,
      repair('remove', values, removal(site, index)),
    );
  }
}

function mistakenKey(from: string, to: string): Finding['key'] {
  const special: Record<string, Finding['key']> = {
    '= :': 'colon-in-object',
    '= ===': 'compare-not-assign',
    'const let': 'const-without-value',
  };
  return special[`${from} ${to}`] ?? 'mistaken';
}

function* replacements(site: Site): Generator<Candidate> {
  const { layout } = site;
  for (const index of indexes(site, site.index - NEAR * 3, site.index + NEAR * 2)) {
    const token = layout.tokens[index];
    if (!token || token.kind === 'literal' || token.kind === 'template') continue;
    const isNear = index >= site.index - NEAR && index <= site.index + 1;
    for (const { end } of layout.tokens.slice(index, index + 2)) {
      const range = { start: token.start, end };
      const from = layout.text.slice(token.start, end);
      for (const [rank, to] of (Object.hasOwn(MISTAKEN_FOR, from)
        ? (MISTAKEN_FOR[from] as string[])
        : []
      ).entries()) {
        const isTight = /^[:,;.]$/.test(to) && !layout.startsLine(index) && !layout.gap(index).trim();
        const needsSpace = /^(=|of)/.test(to) && !layout.gap(index) && layout.gap(index + 1) === ' ';
        const edit = put(
          { ...range, start: range.start - (isTight ? layout.gap(index).length : 0) },
          (needsSpace ? ' ' : '') + to,
        );
        const values = { from, to, line: site.lineAt(token.start) };
        yield candidate(
          (end > token.end ? 0.5 : 1.3) + rank * 0.3 + (isNear ? 0 : 1),
          mistakenKey(from, to),
          values,
          repair('change', values, edit),
        );
      }
    }
  }
}

function* wordsAt(site: Site, index: number, token: Token): Generator<Candidate> {
  const { tokens } = site.layout;
  const { text: from } = token;
  const line = site.lineAt(token.start);
  const foreign = FOREIGN_WORDS.get(from);
  if (foreign)
    yield candidate(
      0.5,
      'foreign-word',
      { from, to: foreign.word, language: foreign.language },
      change(from, foreign.word, token),
    );
  if (JAVA_TYPES.test(from) && tokens[index + 1]?.kind === 'name') {
    const to = tokens[index + 2]?.text === '(' ? 'function' : 'let';
    yield candidate(0.5, 'java-type', { from, to }, change(from, to, token));
  }
  for (const to of KEYWORDS) {
    const cost = from === [...to].reverse().join('') ? 1 : unlikeness(from, to);
    if (cost < Infinity)
      yield candidate(cost, 'misspelt-keyword', { from, to, line }, change(from, to, token));
    else if (to.length > 2 && from.length > to.length && from.startsWith(to)) {
      const apart = `${to} ${from.slice(to.length)}`;
      yield candidate(1.5, 'needs-space', { from, to: apart }, change(from, apart, token));
    }
  }
  // A name with a space or a dash in it.
  const next = tokens[tokens[index + 1]?.text === '-' ? index + 2 : index + 1];
  if (next?.kind !== 'name' || index < site.index - 2 || site.layout.startsLine(index + 1)) return;
  const whole = site.layout.text.slice(token.start, next.end);
  const places = tokens
    .filter(({ start, text }) => text === from && site.layout.text.startsWith(whole, start))
    .map(({ start }) => ({ start, end: start + whole.length }));
  for (const to of [from + next.text.charAt(0).toUpperCase() + next.text.slice(1), from + next.text])
    yield candidate(
      to === from + next.text ? 4 : 2.8,
      'name-in-pieces',
      { from: whole, to },
      change(whole, to, ...places),
    );
}

function missingValue(site: Site): Candidate[] {
  const [left, right] = site.layout.tokens.slice(site.index - 1, site.index + 1);
  if (!left || endsValue(left)) return [];
  const values = { left: shown(left), found: shown(right) };
  const mend = repair('add', {}, insertion(site, site.index, 'NaN').edit);
  return [
    { ...candidate(2.8, right ? 'expected-value' : 'ends-too-soon', values, mend), isPlaceholder: true },
  ];
}

export function* tokenEdits(site: Site): Generator<Candidate> {
  yield* [...missingValue(site), ...insertions(site), ...removals(site), ...replacements(site)];
  for (const index of indexes(site, site.index - WORD_REACH, site.index + 1)) {
    const token = site.layout.tokens[index];
    if (
      token?.kind === 'name' &&
      !KEYWORDS.includes(token.text) &&
      site.layout.tokens[index - 1]?.text !== '.'
    )
      yield* wordsAt(site, index, token);
  }
}
