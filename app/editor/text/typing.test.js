import fc from 'fast-check';
import { expect, test } from 'vitest';
import './markupTokens.ts';
import { applyChange, caretAt } from './change.ts';
import { breakLine, closeBracket, indent } from './typing.ts';

/** Types `keys` at the `|` in `start`. */
function typed(keys, start = '|', syntax = 'javascript') {
  let place = { text: start.replace('|', ''), selection: caretAt(start.indexOf('|')) };
  for (const key of keys) {
    const { head } = place.selection;
    const edit = (key === '\n' ? breakLine(place, syntax) : closeBracket(place, syntax, key)) ?? {
      from: head,
      to: head,
      insert: key,
    };
    place = {
      text: applyChange(place.text, edit),
      selection: edit.selection ?? caretAt(edit.from + edit.insert.length),
    };
  }
  return place.text;
}

const { lines } = fc.letrec((tie) => ({
  lines: fc
    .array(fc.oneof({ maxDepth: 3 }, tie('simple'), tie('nested')), { minLength: 1, maxLength: 3 })
    .map((all) => all.flat()),
  simple: fc.constantFrom(
    ['go(a[0]);'],
    ['// a { or a ('],
    ['say(\'}\', "{");'],
    ['/[{(]/.test(s);'],
    ['/* { */ a;'],
    ["// it's"],
    ['s = `one {\n two ${f({ a })}\n}`;'],
    ['a / (b / c);'],
  ),
  nested: fc
    .tuple(
      fc.constantFrom(['if (a) {', '}'], ['f(() => {', '}, 10);'], ['x = [', '];'], ['g( // {', ');']),
      tie('lines'),
    )
    .map(([[open, close], inner]) => [open, ...inner.map((line) => `  ${line}`), close]),
}));

test('a program typed without its indentation comes out with it', () => {
  fc.assert(
    fc.property(lines, (program) => {
      expect(typed(program.map((line) => line.trimStart()).join('\n'))).toBe(program.join('\n'));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['between braces', 'f({|})', '\na', 'f({\n  a\n})'],
  ['before a closing brace', '{\n  a;|}', '\n', '{\n  a;\n}'],
  ['in the text’s own indentation', 'a {\n\tb\n}\nc {|', '\nd', 'a {\n\tb\n}\nc {\n\td'],
  ['after a forgotten quote', "say('it);\n|", 'if (a) {\nb\n}', "say('it);\nif (a) {\n  b\n}"],
  ['at the start of a line', '|  a', '\n', '\n  a'],
])('Enter %s', (_, start, keys, expected) => expect(typed(keys, start)).toBe(expected));

test('CSS and the scripts in HTML indent too', () => {
  expect(typed('p {\ncolor: red;\n}', '|', 'css')).toBe('p {\n  color: red;\n}');
  expect(typed("<p>it's\n<script>\nif (a) {\nb;\n}", '|', 'html')).toBe(
    "<p>it's\n<script>\nif (a) {\n  b;\n}",
  );
});

test('Shift+Tab undoes what Tab did to several lines', () => {
  fc.assert(
    fc.property(lines, (program) => {
      const text = `a\n${program.join('\n')}`;
      const inwards = indent({ text, selection: { anchor: 0, head: text.length } }, false);
      const indented = applyChange(text, inwards);
      expect(indented).toMatch(/^ {2}a\n/);
      expect(applyChange(indented, indent({ text: indented, selection: inwards.selection }, true))).toBe(
        text,
      );
    }),
    { seed: 1 },
  );
});
