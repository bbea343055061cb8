// Output comments as books write them. Each has a right form and a wrong one, as «right¦wrong».
import { fence, playpen, reportOn } from '../support/command.js';
import { expect, test } from '../support/test.js';

const SNIPPETS = String.raw`
console.log(1 + 2);
// → «3¦4»

console.log(1 + 2); // Expected output: «3¦"3"»

console.log('a b', 'c', 1);
// Expected output: "a b" "c" «1¦12»

console.log(1, 2); // → «1 2¦12»

console.log(''); // Expected output: «""¦"x"»

console.log('tab\there'); // → "«tab¦top»\there"

console.log("it's"); // → «it's¦its»

console.log([1, ['x']], { a: 1 });
// Expected output: Array [1, Array [«"x"¦x»]] Object { a: 1 }

console.log({ a: 1, 'b-c': null }); // → {"b-c": null, a: 1«¦, d: 2»}

console.log({ a: { b: { c: { d: [5] } } } });
// → {a: {b: {c: {d: [«5¦6»]}}}}

console.log([{ id: 1 }, { id: 2 }]);
// → [{id: 1},
//    {id: «2¦3»}]

console.log([1, 2]);
// → [1, 2«¦, 3»]
// That is all of them.

for (const n of [1, 2, 3]) console.log(n);
// Output:
// 1
// 2«¦0»
// 3

console.log('x\ny');
/* Output:
x
«y¦z»
*/

for (let n = 0; n < 20; n += 2) console.log(n);
// → 0
// → «2¦3»
//   … etcetera

console.log([...Array(300).keys()]); // → [0, «1¦2», ...]

console.log([1, 2, 3, 4]); // → [1, …, «4¦5»]

console.log({ name: 'Ada', age: 36 }); // → {name: "«Ada¦Eve»", …}

console.log(1 / 3); // → 0.3«3¦4»3…

console.log('A long sentence goes on'); // → "A «long¦short» sent..."

console.log(/(\d)+/.exec('a12')); // → ["12", "«2¦1»"]

console.log('a1'.match(/\d/)); // => ['1', index: «1¦0», input: 'a1', groups: undefined]

try { null.x } catch (error) { console.log(error);
  // Expected output: «TypeError¦RangeError»: can't access property "x" of null
}

try { nope } catch (error) { console.log('Oh: ' + error) }
// → Oh: «ReferenceError¦TypeError»: Can't find variable: nope

try { throw new TypeError('too big') } catch (error) { console.log(error) }
// → TypeError: too «big¦small»

const fixed = 1;
fixed = 2;
// → «TypeError¦SyntaxError»: invalid assignment to const 'fixed'

class Cat { name = 'Tom' }
console.log(new Cat()); // → «Cat¦Dog»{name: "Tom"}

console.log(new Map([['a', 1]]), new Set([1])); // → Map {"a" => «1¦2»} Set(1) {1}

console.log(new Uint8Array(2)); // Expected output: Uint8Array [0, «0¦1»]

console.log(Array(2)); // Expected output: Array [undefined«, undefined¦»]

console.log(new Date(0)); // → Thu Jan «01¦02» 1970 01:00:00 GMT+0100 (CET)

console.log(-0, 2n, NaN); // Expected output: «-0¦0» 2n NaN

console.log('abc'.length); // → «3¦2» (three letters)

const say = (word) => console.log(word);
say(true);
// → «true¦false»
say(false);

const isOn = true;
console.log(false);
isOn; // => «true¦false»

console.log('a');
console.log('b');
// → a
// → «b¦c»

setTimeout(() => console.log('late'));
console.log('soon');
// → soon
// → «late¦never»

Promise.resolve(7).then(console.log);
// → «7¦8»

Promise.resolve(1)
  .then((n) => (console.log(n), n + 1)) // → «1¦2»
  .then((n) => console.log(n)); // → 2

console.log('first'); /* and */
// Output: «second¦third»
console.log('second');

for (const n of [1, 2]) console.log(n);
// Output:
// 1
// 2«¦
// 3»

console.log(1);
console.log(2);
// Output:
// «1¦9»
// 2

'5'; // => «'5'¦5»

console.log('5'.padStart(3)); // Expected output: "«  ¦»5"

console.log(new Set([1])); // → «Set ¦»[1]

'abc'.toUpperCase(); // → "«ABC¦abc»"
`
  .trim()
  .split('\n\n');

const variant = (code, side) => code.replace(/«([^]*?)¦([^]*?)»/g, side);
const bookOf = (side) => SNIPPETS.map((code) => fence('js', variant(code, side))).join('');
const filesOf = (side) =>
  Object.fromEntries(SNIPPETS.map((code, at) => [`${at}.md`, fence('js', variant(code, side))]));

test('accepts every right comment, and counts them', () => {
  const { failures, warnings, comments } = reportOn({ 'a.md': bookOf('$1') }, '--all');
  expect([failures, warnings]).toEqual([[], []]);
  expect(comments).toBe(bookOf('$1').match(/[/*] (→|=>|(Expected o|O)utput:)/g).length);
});

test('catches every wrong comment', () => {
  const failed = new Set(reportOn(filesOf('$2'), '--all').failures.map(({ file }) => file));
  expect(SNIPPETS.filter((_, at) => !failed.has(`${at}.md`))).toEqual([]);
});

test('what --update writes is right, and it changes nothing but comments', () => {
  const { after, stdout } = playpen({ 'a.md': bookOf('$2') }, 'check', '.', '--all', '--update');
  const left = Number(/(\d+) failed/.exec(stdout)[1]);
  expect(left).toBeLessThanOrEqual(10);
  expect(reportOn(after, '--all').failed).toBe(left);
  const code = (text) => String(text).replace(/\s*(\/\/.*|\/\*[^]*?\*\/)/g, '');
  expect(code(after['a.md'])).toBe(code(bookOf('$2')));
});

test('--update leaves prose, ellipses and what it is unsure of; and lines that did not run are noted', () => {
  const kept = [
    'console.log(1); // => logs one, then stops',
    'console.log([1, 2]); // => two items',
    'console.log(new Date().toDateString()); // => Mon Jan 01 2024',
    'console.log([1, 2, 3]); // → [0, …]',
    'console.log("a");\n\n// Output: c\nconsole.log("b");',
    'if (true) console.log(1); // -> 2\nelse {\n  console.log(3); // Output: 3\n}',
  ]
    .map((code) => fence('js run', code))
    .join('');
  const { after, stdout } = playpen({ 'a.md': kept }, 'check', '.', '--update');
  expect(String(after['a.md'])).toBe(kept);
  expect(stdout).toMatch(
    /this differs from one run[^]*Not compared: the statement[^]*Perhaps outdated[^]*2 passed, 4 failed/,
  );
});

test('--update keeps the encoding, the line ends and the style', () => {
  const lesson =
    '# Żółw\n\n' +
    fence(
      'js run',
      'console.log(["ż", { a: 1 }]);',
      '// Expected output: Array [«"ż", Object { a: 1 }¦"z"»]',
      `console.log('two');   //=> '«two¦one»'`,
      'console.log({ a: 2 }); // → {a: «2¦1»} (one key)',
      'console.log(Math.random()); // → 0.5',
    ) +
    fence('js run', 'for (const n of [1, 2]) console.log(n);', '// Output:', '// «1\n// 2¦0»').replace(
      /^(?=.)/gm,
      '> ',
    ) +
    '<js-playpen>\n<pre>console.log("a &lt; b"); // =&gt; «a &lt; b¦a &gt; b»</pre></js-playpen>\n';
  const saved = (side) => {
    const text = variant(lesson, side);
    const windows = `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    return {
      'plain.md': Buffer.from(text),
      'windows.md': Buffer.from(windows),
      'little.md': Buffer.from(windows, 'utf16le'),
      'big.md': Buffer.from(windows, 'utf16le').swap16(),
    };
  };
  const { after, status, stdout } = playpen(saved('$2'), 'check', '.', '--update');
  expect(String(after['plain.md'])).toBe(String(saved('$1')['plain.md']));
  expect([after, status]).toEqual([saved('$1'), 0]);
  expect(stdout).toContain('plain.md:8: Not compared: this differs from one run to the next');
});
