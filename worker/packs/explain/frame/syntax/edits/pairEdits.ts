// Candidates for a pair of brackets that is missing as a whole, or is in the wrong order.
import { put, putAt } from '../../../../../analysis/diagnostic.ts';
import { arityOf } from '../../builtIns.ts';
import { withMessages } from '../../hints.ts';
import { repair } from '../../repairs.ts';
import { isCloser } from '../layout.ts';
import { NEAR } from './bracketEdits.ts';
import { type Candidate, type Site, candidate, indexes, shown } from './site.ts';

const found = withMessages({
  swapped: 'On line {line}, `{first}` must come before `{second}`.',
  'needs-parentheses': 'What follows `{word}` must be in parentheses.',
  'call-parentheses': 'To call `{name}`, put what it is given in parentheses.',
});

const PAIR_COST = { swapped: 2, missing: 1.5, aroundKnownCall: 1, aroundOtherCall: 3 };

/** Brackets that are all there, but in the wrong order; or a pair that is missing as a whole. */
export function* pairEdits(site: Site): Generator<Candidate> {
  const { layout, lineAt } = site;
  const { tokens } = layout;
  for (const index of indexes(site, site.index - 2, site.index + 1)) {
    const [left, right] = [tokens[index - 1], tokens[index]];
    if (!left || !right || left.kind !== 'sign' || !isCloser(right)) continue;
    const values = { first: shown(right), second: shown(left), line: lineAt(left.start) };
    yield candidate(
      PAIR_COST.swapped,
      found('swapped', values, repair('swap', values, put(left, right.text), put(right, left.text))),
    );
  }
  for (const index of indexes(site, site.index - NEAR, site.index)) {
    const [word, first] = [tokens[index - 1], tokens[index]];
    if (!word || !first) continue;
    const end = tokens.findIndex(
      ({ text }, at) =>
        at > index &&
        text === (word.text === '=>' ? '}' : '{') &&
        layout.open[at]?.index === (word.text === '=>' ? index : layout.open[index]?.index),
    );
    const last = tokens[word.text === '=>' ? end : end - 1];
    if (end < 0 || !last) continue;
    const wrap = repair('wrap', {}, putAt(first.start, '('), putAt(last.end, ')'));
    if (word.text === '=>' && first.text === '{')
      yield candidate(PAIR_COST.missing, found('arrow-object', {}, wrap));
    if (word.kind === 'keyword' && /^(if|while|for|switch|catch)$/.test(word.text))
      yield candidate(PAIR_COST.missing, found('needs-parentheses', { word: word.text }, wrap));
  }
}

/** `alert 'hi'`. */
export function* callEdits(site: Site): Generator<Candidate> {
  const { layout, index } = site;
  const [callee, first] = layout.tokens.slice(index - 1, index + 1);
  const end = layout.tokens.findIndex(
    ({ text }, at) =>
      at > index && layout.open[at] === layout.open[index] && (text === ';' || layout.startsLine(at)),
  );
  const last = layout.tokens.at(end < 0 ? -1 : end - 1);
  if (callee?.kind !== 'name' || !first || !last || layout.startsLine(index)) return;
  const wrap = repair('wrap', {}, put({ start: callee.end, end: first.start }, '('), putAt(last.end, ')'));
  yield candidate(
    arityOf(callee.text) ? PAIR_COST.aroundKnownCall : PAIR_COST.aroundOtherCall,
    found('call-parentheses', { name: callee.text }, wrap),
  );
}
