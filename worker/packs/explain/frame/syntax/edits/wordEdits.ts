// Candidates that change a word near the fault.
import { unlikeness } from '../../../../../analysis/nearness.ts';
import { KEYWORDS } from '../../builtIns.ts';
import { withMessages } from '../../hints.ts';
import type { Token } from '../../tokenParser.ts';
import { change } from '../../repairs.ts';
import { type Candidate, type Site, candidate } from './site.ts';

const found = withMessages({
  'misspelt-keyword': 'JavaScript does not know the word `{from}` on line {line}. Did you mean `{to}`?',
  'name-in-pieces': '`{from}` cannot be a name, since a name has no spaces or dashes in it.',
  'java-type':
    'In Java or C a declaration starts with a type, such as `{from}`. In JavaScript it starts with `{to}`.',
});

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

const WORD_COST = { foreign: 0.5, backwards: 1, withoutSpace: 1.5, inPiecesAsCamel: 2.8, inPieces: 4 };

export function* wordsAt(site: Site, index: number, token: Token): Generator<Candidate> {
  const { tokens } = site.layout;
  const { text: from } = token;
  const line = site.lineAt(token.start);
  const foreign = FOREIGN_WORDS.get(from);
  if (foreign)
    yield candidate(
      WORD_COST.foreign,
      found(
        'foreign-word',
        { from, to: foreign.word, language: foreign.language },
        change(from, foreign.word, token),
      ),
    );
  if (JAVA_TYPES.test(from) && tokens[index + 1]?.kind === 'name') {
    const to = tokens[index + 2]?.text === '(' ? 'function' : 'let';
    yield candidate(WORD_COST.foreign, found('java-type', { from, to }, change(from, to, token)));
  }
  for (const to of KEYWORDS) {
    const cost = from === [...to].reverse().join('') ? WORD_COST.backwards : unlikeness(from, to);
    if (cost < Infinity)
      yield candidate(cost, found('misspelt-keyword', { from, to, line }, change(from, to, token)));
    else if (to.length > 2 && from.length > to.length && from.startsWith(to)) {
      const apart = `${to} ${from.slice(to.length)}`;
      yield candidate(
        WORD_COST.withoutSpace,
        found('needs-space', { from, to: apart }, change(from, apart, token)),
      );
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
      to === from + next.text ? WORD_COST.inPieces : WORD_COST.inPiecesAsCamel,
      found('name-in-pieces', { from: whole, to }, change(whole, to, ...places)),
    );
}
