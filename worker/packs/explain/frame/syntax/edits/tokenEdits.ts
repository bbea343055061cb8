// Candidates that add, drop or change one token near the fault.
import { put } from '../../../../../analysis/diagnostic.ts';
import { KEYWORDS } from '../../builtIns.ts';
import { type SharedKey, withMessages } from '../../hints.ts';
import type { Token } from '../../tokenParser.ts';
import { repair } from '../../repairs.ts';
import { endsValue, isCloser, isOpener, isWord } from '../layout.ts';
import { type Candidate, type Site, candidate, indexes, insertion, removal, shown } from './site.ts';
import { wordsAt } from './wordEdits.ts';

const MESSAGES = {
  'missing-between':
    'JavaScript found `{right}` straight after `{left}`, and expected `{text}` between them.',
  'missing-after': 'JavaScript expected `{text}` after `{left}`, at the end of line {line}.',
  'missing-before': 'JavaScript expected `{text}` before `{right}`, on line {line}.',
  'method-with-word': 'In a class, a method or a field is written without `{text}` before its name.',
  mistaken: 'On line {line}, JavaScript found `{from}` where it expected `{to}`.',
  'colon-in-object': 'In an object, a key and its value have `:` between them, not `=`.',
  'const-without-value':
    'A `const` must get its value where it is declared. For one that gets it later, use `let`.',
};
const found = withMessages(MESSAGES);

type HintKey = keyof typeof MESSAGES | SharedKey;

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
      const gapKey = site.layout.startsLine(index) ? 'missing-after' : 'missing-between';
      const key = leads ? 'missing-before' : gapKey;
      yield candidate(
        rarity + cost + (index === site.index ? 0 : AWAY_FROM_FAULT_COST),
        found(key, values, repair('add', { text }, edit)),
      );
    }
  }
}

const AWAY_FROM_FAULT_COST = 0.5;
const REMOVAL_COST = { doubled: 1, separator: 2, declaringWord: 2.5, sign: 3.5 };
const REPLACEMENT_COST = { twoTokens: 0.5, oneToken: 1.3, perRank: 0.3, farFromFault: 1 };

const MISSING_VALUE_COST = 2.8;

/** Undefined for a token that is never one too many. */
function removalCost({ text, kind }: Token, previous: Token | undefined): number | undefined {
  if (text === previous?.text) return REMOVAL_COST.doubled;
  if (text === ',' || text === ';') return REMOVAL_COST.separator;
  if (kind === 'sign') return REMOVAL_COST.sign;
  return ['function', 'let', 'const', 'var'].includes(text) ? REMOVAL_COST.declaringWord : undefined;
}

function* tokenRemovals(site: Site): Generator<Candidate> {
  const { tokens } = site.layout;
  for (const index of indexes(site, site.index - NEAR, site.index + 1)) {
    const token = tokens[index];
    if (!token || isOpener(token) || isCloser(token) || token.kind === 'template') continue;
    const cost = removalCost(token, tokens[index - 1]);
    if (cost === undefined) continue;
    const values = { text: shown(token), line: site.lineAt(token.start) };
    const brace = site.layout.open[index]?.index ?? 0;
    const isInClass =
      token.kind !== 'sign' &&
      cost > REMOVAL_COST.doubled &&
      tokens.slice(Math.max(0, brace - 4), brace).some(({ text }) => text === 'class');
    yield candidate(
      cost,
      found(isInClass ? 'method-with-word' : 'extra', values, repair('remove', values, removal(site, index))),
    );
  }
}

/** Slips that have an explanation of their own, by what was typed and what was meant. */
const KNOWN_SLIPS: Record<string, HintKey> = {
  '= :': 'colon-in-object',
  '= ===': 'compare-not-assign',
  'const let': 'const-without-value',
};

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
          (end > token.end ? REPLACEMENT_COST.twoTokens : REPLACEMENT_COST.oneToken) +
            rank * REPLACEMENT_COST.perRank +
            (isNear ? 0 : REPLACEMENT_COST.farFromFault),
          found(KNOWN_SLIPS[`${from} ${to}`] ?? 'mistaken', values, repair('change', values, edit)),
        );
      }
    }
  }
}

function missingValue(site: Site): Candidate[] {
  const [left, right] = site.layout.tokens.slice(site.index - 1, site.index + 1);
  if (!left || endsValue(left)) return [];
  const values = { left: shown(left), found: shown(right) };
  const mend = repair('add', {}, insertion(site, site.index, 'NaN').edit);
  return [
    {
      ...candidate(MISSING_VALUE_COST, found(right ? 'expected-value' : 'ends-too-soon', values, mend)),
      isPlaceholder: true,
    },
  ];
}

export function* tokenEdits(site: Site): Generator<Candidate> {
  yield* [...missingValue(site), ...insertions(site), ...tokenRemovals(site), ...replacements(site)];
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
