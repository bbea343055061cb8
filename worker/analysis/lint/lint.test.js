// Runs the cases that stand beside each rule.
import { describe, expect, test } from 'vitest';
import { lint } from './index.ts';
import { LINTS } from './rule.ts';

const CASES = Object.values(import.meta.glob('./**/*.cases.js', { eager: true, import: 'default' }));

const marksIn = (source) =>
  lint(source, (name) => name === 'fromSetup').map(({ rule, start, end }) => [
    rule,
    source.slice(start, end),
  ]);

describe.each(CASES)('$key', ({ key, marked, sound }) => {
  test.each(marked)('marks %s', (source, part) => expect(marksIn(source)).toEqual([[key, part]]));
  test.each(sound)('leaves %s alone', (source) => expect(marksIn(source)).toEqual([]));
});

test('every rule has code that it marks, and code that it leaves alone', () => {
  const covered = CASES.filter(({ marked, sound }) => marked.length > 0 && sound.length > 0);
  expect(covered.map(({ key }) => key).sort()).toEqual(LINTS.keys.sort());
});

test('half-typed code gets no marks', () => expect(marksIn('1 == half typed (')).toEqual([]));
