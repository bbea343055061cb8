// Random programs that always end, with closures, generators, classes, promises and errors. A page can load this as it is.
const EXPRESSIONS = [
  'log(n++)',
  'box.list.push(n)',
  'kept.push(() => log(n, typeof lap === "number" && lap))',
  'log((f = () => n).name, String(f))',
  'box.list.sort((a, b) => b - a)',
  'log(new Pair(n).sum, box.watched)',
  'box.list[n % 3].x.y',
  'box.missing(n)',
  'log([...pairs(n % 3)].join())',
  'Promise.resolve(n).then(log)',
  'queueMicrotask(() => log("job", n))',
  'later(n++).then((v) => log("later", v))',
  '(async () => later(n))().then(() => log("return"))',
  '(async () => await later(n))().then(() => log("return await"))',
];
const ONLY_IN = {
  async: [
    'log(await later(n))',
    'log((await later(box)).list.length)',
    'await { then: (go) => go(log("thenable")) }',
    'await Promise.reject(n)',
  ],
  generator: ['log(yield n)', 'yield* pairs(2)', 'yield'],
};

const PRELUDE = `let n = 1, f; const kept = [], log = (...all) => console.log(all.join(' '));
const box = { list: [], get watched() { return n++ } };
class Single { #own = n++; get sum() { return this.#own } }
class Pair extends Single {}
function* pairs(count) { while (count-- > 0) yield count }
async function later(value) { await null; return value }
setTimeout(() => kept.forEach((read) => read()));
`;

export function randomPrograms(seed, count) {
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const pick = (choices) => choices[below(choices.length)];

  function statement(depth, where, inLoop) {
    const simple = () =>
      pick([
        ...[...EXPRESSIONS, ...(ONLY_IN[where] ?? [])].map((expression) => `${expression};`),
        '{ const own = n++, read = () => own; kept.push(() => log(read(), read.name)) }',
        'if (n % 5 === 4) throw n // note\n',
        ...(inLoop ? ['if (n++ % 2) break;', 'if (n++ % 3) continue;'] : []),
        ...(where === 'top' ? [] : ['if (n % 7 === 6) return n;']),
      ]);
    if (depth === 0) return simple();
    const several = (kind, loops) =>
      Array.from({ length: below(4) }, () => statement(depth - 1, kind, loops)).join('');
    const [inner, body, block] = [
      () => statement(depth - 1, where, inLoop),
      () => statement(depth - 1, where, true),
      () => `{${several(where, inLoop)}}`,
    ];
    return pick([
      simple,
      simple,
      block,
      () => `if (n++ % 2) ${block()} else ${inner()}`,
      () => `for (let lap = 0; lap < 2; lap++) ${body()}`,
      () => `for ${where === 'async' ? 'await' : ''} (const lap of pairs(2)) ${body()}`,
      () => `do ${body()} while (false);`,
      () => `switch (n % 3) { case 0: let first = n; ${inner()} case 1: break; default: ${inner()} }`,
      () => `try ${block()} catch (e) { log(e?.name ?? e); ${block()} }`,
      () => `try ${block()} finally ${block()}`,
      () => `log((function named() {${several('function')}})());`,
      () => `(async () => {${several('async')}})().then(log, (e) => log("rejected", e?.name ?? e));`,
      () => `for (const got of (function* () {${several('generator')}})()) if (log(got), n % 4 === 3) break;`,
    ])();
  }
  return Array.from(
    { length: count },
    () => PRELUDE + Array.from({ length: 3 }, () => statement(3, 'top')).join('\n'),
  );
}
