const verdicts = ({ checks }) => checks.map(({ name, passed }) => `${passed ? '✓' : '✕'} ${name}`);

export default {
  async 'checks can use node:assert, node:test and Chai’s assert'({ run, expect }) {
    const chai =
      'import { assert } from "vitest"; test("+", () => assert.equal(n, 1)); test("-", () => assert.isTrue(n))';
    const node = `import assert, { throws } from 'node:assert/strict'; import test, { before } from 'node:test';
      before(() => assert(n));
      test('+', async () => { throws(() => null.x, TypeError); await assert.rejects(Promise.reject(n)); assert.match('a', /a/) });
      test('-', () => assert.deepEqual([n], ['1']))`;
    const common =
      'const assert = require("assert"); test("+", () => assert.equal(n, "1")); test("-", () => assert.ok(0))';
    for (const checks of [chai, node, common]) {
      const result = await run('const n = 1', { checks });
      expect([result.checks.map(({ passed }) => passed), result.leaks], checks).to.eql([[true, false], []]);
      if (checks === node) expect(result.checks[1]).to.include({ expected: "[ '1' ]", received: '[ 1 ]' });
    }
  },

  async 'a suite past the limit is refused, and does not pass'({ run, expect }) {
    const { checks } = await run('', {
      checks: 'test.each([...Array(2001).keys()])("%i", (n) => expect(n).toBeLessThan(2000))',
    });
    expect(checks).to.have.length(1);
    expect(checks[0].passed).to.equal(false);
    expect(checks[0].message).to.contain('2001 checks, and the limit is 2000');
  },

  async 'runs a pasted Jest suite'({ run, expect }) {
    const checks = `
      import { describe, expect, it, vi } from 'vitest';
      import total, { add, plus } from './solution.js';
      const order = [];
      describe('add', () => {
        beforeAll(() => order.push('all'));
        beforeEach(async () => order.push('each'));
        afterEach(() => order.push('after'));
        it.each([[1, 2, 3], [2, 2, 5]])('%i + %i', (a, b, sum) => expect(add(a, b)).toBe(sum));
        it.skip('later', () => expect(1).toBe(2));
      });
      test.each\`
        word     | size
        \${'fig'} | \${3}
      \`('$word', ({ word, size }) => expect(word).toHaveLength(size));
      test('hooks', () => expect(order).toEqual(['all', 'each', 'after', 'each', 'after']));
      test('exports', () => expect([total, plus, hidden]).toEqual([9, expect.any(Function), 1]));
      test('done', (done) => void setTimeout(done, 5));
      test('async', async () => { await expect(Promise.reject(new Error('no'))).rejects.toThrow('no') });
      test('mocks', () => { vi.spyOn(console, 'log'); console.log('spied'); expect(console.log).toHaveBeenCalledWith('spied') });
      test('counts', () => expect.assertions(1));`;
    const code =
      'const hidden = 1; export const add = (a, b) => a + b; export { add as plus }; export default 9';
    for (const env of ['worker', 'dom']) {
      const result = await run(code, { checks, env });
      expect(verdicts(result)).to.eql([
        '✓ add › 1 + 2',
        '✕ add › 2 + 2',
        '✓ fig',
        '✓ hooks',
        '✓ exports',
        '✓ done',
        '✓ async',
        '✓ mocks',
        '✕ counts',
      ]);
      expect(result.checks[1]).to.include({ expected: '5', received: '4' });
      expect(result).to.deep.include({ status: 'ok', leaks: [], skippedChecks: ['add › later'] });
    }
  },

  async 'the learner’s code runs once, and may declare test and expect'({ run, expect }) {
    const result = await run('console.log("once"); const test = 1; function expect() {} const answer = 2', {
      checks: 'test("a", () => expect(answer).toBe(2)); test("b", () => expect(require("./x").test).toBe(1))',
    });
    expect([verdicts(result), result.output.length]).to.eql([['✓ a', '✓ b'], 1]);
  },

  async 'a check that hangs or never ran has failed'({ run, expect }) {
    const checks =
      'describe("d", () => { test("a", () => {}); test("b", () => f(), 100); test("c", () => {}) })';
    const outcome = async (code, more) =>
      verdicts(await run(code, { checks, timeoutMs: 1000, ...more }))
        .map((line) => line[0])
        .join('');
    expect(await outcome('const f = () => new Promise(() => {})')).to.equal('✓✕✓');
    expect(await outcome('const f = () => { for (;;); }')).to.equal('✓✕✕');
    expect(await outcome('for (;;);')).to.equal('✕✕✕');
    expect(await outcome('const f = (')).to.equal('✕✕✕');
    expect(await outcome('null.x; const f = () => {}')).to.equal('✓✕✓');
    expect(await outcome('', { checks: 'missing(); test("a", () => {})' })).to.equal('✕');
    expect(await outcome('', { checks: '' })).to.equal('✕');
  },

  async 'an assertion fails its check wherever it throws'({ run, expect }) {
    const checks = `const sum = require('./sum');
      test('unawaited', () => { expect(Promise.resolve(1)).resolves.toBe(2) });
      test('required', () => expect(sum(1, 2)).toBe(3));
      test('in a timer', (done) => { setTimeout(() => { expect(1).toBe(2); done() }) });
      test('afterwards', () => { setTimeout(() => expect(1).toBe(2), 100) });`;
    const result = await run('function sum(a, b) { return a + b }', { checks, timeoutMs: 4000 });
    expect([result.status, verdicts(result)]).to.eql([
      'ok',
      ['✕ unawaited', '✓ required', '✕ in a timer', '✕ afterwards'],
    ]);
  },

  async 'setup is hidden, and its errors name it'({ run, expect }) {
    const setup = [
      {
        name: 'first',
        code: 'window.shared = 1; console.log("hidden"); const n = 1;\nconst fail = () => null.x',
      },
      { name: 'second', code: 'const n = await 2' },
    ];
    const result = await run('console.log(n, shared);\nfail()', { setup });
    expect([result.output.map(({ text }) => text), result.leaks]).to.eql([['2 1'], []]);
    expect(result.errors[0]).to.include({ file: 'first', line: 2 });
  },

  async 'inline values give each line’s last value and count'({ run, expect }) {
    const code =
      'const list = [1], { length } = list;\nlet sum = 0;\nfor (let i = 0; i < 5000; i++) {\n  sum += 2;\n}\nlist.push(0);\nfunction unused() {\n  return 1;\n}';
    for (const env of ['worker', 'dom']) {
      expect((await run(code, { values: true, env })).values).to.eql([
        { line: 1, text: '{ list: [ 1 ], length: 1 }', count: 1 },
        { line: 2, text: '0', count: 1 },
        { line: 3, text: '4999', count: 5000 },
        { line: 4, text: '10000', count: 5000 },
        { line: 6, text: '2', count: 1 },
      ]);
    }
    expect(await run(code)).not.to.have.property('values');
    expect((await run('const a = 1;\nfor (;;);', { values: true, timeoutMs: 300 })).values).to.eql([
      { line: 1, text: '1', count: 1 },
    ]);
  },

  async 'a test shares `this` with its hooks, and fake timers can run its microtasks'({ run, expect }) {
    const checks = `beforeEach(function () { this.count = (this.count ?? 0) + 1; });
      test('one', function () { expect(this.count).toBe(1); });
      test('two', function () { expect(this.count).toBe(1); });
      test('ticks', async () => {
        jest.useFakeTimers();
        const job = jest.fn();
        queueMicrotask(job);
        jest.runAllTicks();
        expect(job).toHaveBeenCalledTimes(1);
        await null;
        expect(job).toHaveBeenCalledTimes(1);
      });`;
    const result = await run('', { checks });
    expect([result.checks.map(({ passed }) => passed), result.leaks]).to.eql([[true, true, true], []]);
  },
};
