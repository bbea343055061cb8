import { expect, test } from 'vitest';
import { nameFor } from './names.ts';

const naming = { taken: ['main', './a.js', './img/x.svg', './LICENSE'], language: 'typescript' };

test.each([
  ['math', undefined, './math.ts'],
  [' ./данные/表.json ', undefined, './данные/表.json'],
  ['v1.2/notes', undefined, './v1.2/notes.ts'],
  ['cafe\u0301.हिंदी', undefined, './café.हिंदी'],
  ['y', './img/x.svg', './y.svg'],
  ['COPYING', './LICENSE', './COPYING'],
])('%s is a name', (typed, own, name) => expect(nameFor(typed, { ...naming, own })).toBe(name));

test.each([
  ['a.js', 'already a file named a.js'],
  ['a.js/b.js', 'a.js is a file'],
  ['../b.js', 'Write a name'],
  ['img/', 'Write a name'],
  ['', 'Write a name'],
  ['what?.js', 'cannot contain ?'],
  ['x'.repeat(200), 'up to 200'],
])('%s is refused', (typed, reason) => expect(() => nameFor(typed, naming)).toThrow(reason));
