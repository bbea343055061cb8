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
  ['let n; if (n = 5) {}', 'assignment ='],
  ['let a, n; a && !(n = 0) ? 1 : 2', 'assignment ='],
  ['[].lenght', 'misspelling lenght'],
  ['document.body.innerHtml = ""', 'misspelling innerHtml'],
  ['const user = { email: 1 }; user.emial', 'misspelling emial'],
  ['class A { constructor() { this.count = 0 } m() { return this.cout } }', 'misspelling cout'],
  ['function greet() {} greet;', 'not-called greet'],
  ['const ready = () => true; if (ready) {}', 'not-called ready'],
  ['console.log("a".toUpperCase, Math.floor(1))', 'not-called toUpperCase'],
  ['Math.random * 6', 'not-called random'],
  ['const dog = { bark() {} }; dog.bark', 'not-called bark'],
  ['function f() { return\n 1 + 2 }', 'return-break return'],
  ['[1].map((n) => { [n].filter(() => { return n }) })', 'no-return map'],
  ['1 === NaN', 'nan NaN'],
])('marks %s', (source, mark) => expect(marked(source)).toEqual([mark]));

test.each([
  'var a; a = 1; fromSetup = 2; onload = null; return',
  'const setTimeout = () => {}; setTimeout("x"); ({}).eval("==")',
  'for (const key in {}) { if (!Object.hasOwn({}, key)) continue; key }',
  'class Pet {} Pet.prototype.age = 1; for (;;) {}\n;[1].map(String)',
  'let m, n; while ((m = /a/g.exec(""))) {} while (m = [].pop()) {} if ((n = 1)) {} for (n = 0; ; ) {}',
  'const o = JSON.parse(""); o.values; o.lengths; o.valve; o.side; o.targets; o.vaule = 1; o.vaule',
  'function f() {} [1].map(f); console.log(f, f.name, typeof f); setTimeout(f); let g = () => {}; g = null; if (g) {}',
  'function f(n) { if (n) return\n n++; return\n function g() {} }',
  '[1].map((n) => { return n }); [1].forEach((n) => { n }); [1].map(async () => { await 1 }); Number.isNaN(NaN)',
  'function cb() {} if (cb) cb(); const tree = { map(f) { f(1) } }; tree.map((x) => { x })',
  'half typed (',
])('leaves %s alone', (source) => expect(marked(source)).toEqual([]));
