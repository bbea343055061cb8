// Random programs that always end, and a bare way to run compiled sources, for the rewriters' property tests.
import fc from 'fast-check';
import { toSourceOffset } from '../../wire/spans.ts';

const expression = fc.constantFrom(
  '1',
  '"text"',
  'n++',
  'log(n)',
  'n = n * 2 + 1',
  'void 0',
  'log((() => {}).name)',
  'n, -n',
  'Math.seen = n',
  '`${n}`',
  'log(String(function () { while (n < 0) Math.seen++; throw n }))',
  'log((f = () => n).name)',
  'box.list[n % 2].length',
  'log(((o) => (o.list[n % 2].length))(box))',
  'log({ m() { return typeof this } }.m())',
);
const ending = fc.constantFrom(';', '\n', ' // note\n');

function statement(depth, inLoop) {
  const simple = [
    fc.tuple(expression, ending).map((parts) => parts.join('')),
    fc.constantFrom(
      ';',
      'var v = n++\n',
      '{ const size = box.list[n++ % 2].length\n log(size) }',
      '{ let w = log(n), g = () => w; log(g.name) }',
      'if (n % 5 === 4) throw n\n',
    ),
    ...(inLoop ? [fc.constantFrom('break;', 'continue\n', 'if (n++ % 2) break\n')] : []),
  ];
  if (depth === 0) return fc.oneof(...simple);
  const inner = statement(depth - 1, inLoop);
  const body = statement(depth - 1, true);
  const block = fc.array(inner, { maxLength: 3 }).map((list) => `{${list.join('')}}`);
  const [i, label] = [`i${depth}`, `label${depth}`];
  return fc.oneof(
    ...simple,
    block,
    fc.tuple(inner, inner).map(([a, b]) => `if (n++ % 2) ${a} else ${b}`),
    inner.map((a) => `if (n % 3) ${a}`),
    body.map((a) => `for (let ${i} = 0; ${i} < 2; ${i}++) ${a}`),
    body.map(
      (a) =>
        `${label}: for (const ${i} of [1, 2]) for (const k in { a: 1 }) { if (n++ % 2) continue ${label}; ${a} }`,
    ),
    body.map((a) => `do ${a} while (false)\n`),
    body.map((a) => `while (fuel-- > 0) ${a}`),
    fc.tuple(inner, inner).map(([a, b]) => `switch (n % 3) { case 0: ${a} case 1: 8; break; default: ${b} }`),
    fc.tuple(block, block).map(([a, b]) => `try ${a} catch (e) ${b}`),
    fc.tuple(block, block).map(([a, b]) => `try ${a} finally ${b}`),
    statement(depth - 1, false).map((a) => `;log((function () { ${a}; return n })());`),
  );
}

export const programs = fc
  .array(statement(3, false), { minLength: 1, maxLength: 4 })
  .map((list) => `let n = 1, fuel = 3, f, box = { list: [null, 'ab'] };\n${list.join('')}`)
  .filter((source) => {
    try {
      return Function(source);
    } catch {
      return false;
    }
  });

function observe(execute) {
  const logged = [];
  try {
    return { value: execute((item) => void logged.push(item)), logged };
  } catch (thrown) {
    return { thrown: thrown instanceof Error ? thrown.name : thrown, logged };
  } finally {
    delete Math.seen;
  }
}

export const runPlain = (source) =>
  observe((log) => Function('log', 'source', '"use strict"; return eval(source)')(log, source));

const last = (...args) => args.at(-1);
const HOOKS = {
  at: last,
  thrown: last,
  wrote: last,
  assigning: last,
  same: last,
  incidental: last,
  awaited: last,
  eachAwaited: last,
  checkpoint() {},
  loop() {},
  loopReports: new Uint8Array(100),
  expose() {},
  lexical() {},
};

export function execute(compiled, hooks = {}) {
  const restore = (text) => {
    const start = compiled.code.indexOf(text);
    return compiled.source.slice(
      toSourceOffset(compiled.spans, start),
      toSourceOffset(compiled.spans, start + text.length),
    );
  };
  return observe((log) => {
    let value;
    const outer = Function('log', 'String', `return ${compiled.code}`)(log, (fn) => restore(String(fn)));
    outer({ ...HOOKS, ...hooks }, (result) => (value = result))();
    return value;
  });
}
