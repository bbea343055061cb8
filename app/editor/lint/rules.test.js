import { expect, test } from 'vitest';
import { lint } from './rules.ts';

const marked = (source) =>
  lint(source, (name) => name === 'fromSetup').map(
    ({ rule, start, end }) => `${rule} ${source.slice(start, end)}`,
  );

test.each([
  ['window.eval("1")', 'eval window.eval'],
  ['setTimeout("go(" + 1 + ")", 5)', 'timer-string "go(" + 1 + ")"'],
  ['import a from "a"; (a) != 2', 'equality !='],
  ['with (Math) {}', 'with with'],
  ['for (const key in {}) console.log(key)', 'for-in for'],
  ['if (await 1); {}', 'semicolon ;'],
  ['function f() { let a } [a] = [1]', 'undeclared a'],
  ['Array.prototype.last = 1', 'prototype Array.prototype.last'],
  ['Object.defineProperty(String.prototype, "a", {})', 'prototype String.prototype'],
])('marks %s', (source, mark) => expect(marked(source)).toEqual([mark]));

test.each([
  'var a; a = 1; fromSetup = 2; onload = null; return',
  'const setTimeout = () => {}; setTimeout("x"); ({}).eval("==")',
  'for (const key in {}) { if (!Object.hasOwn({}, key)) continue; key }',
  'class Pet {} Pet.prototype.age = 1; for (;;) {}\n;[1].map(String)',
  'half typed (',
])('leaves %s alone', (source) => expect(marked(source)).toEqual([]));
