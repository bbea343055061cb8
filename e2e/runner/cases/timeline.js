import { randomPrograms } from '../../support/random/programs.js';
import { TRICKY } from '../../support/tricky.js';

const momentsOf = ({ timeline }) => Array.from({ length: timeline.length }, (_, at) => timeline.at(at));
const printsOf = (result) => momentsOf(result).filter(({ kind }) => kind === 'print');
const valueOf = ({ stack }, name) =>
  stack[0].scopes.flatMap(({ variables }) => variables).find((variable) => variable.name === name)?.value;
const membersOf = (moment, name) =>
  Object.fromEntries(
    moment.objects[valueOf(moment, name).object].properties.map(({ key, value }) => [
      key,
      value.text ?? 'object',
    ]),
  );
const lines = (queue) => queue.map(({ line }) => line).join();
const recorded = { timeline: true };

export default {
  async 'recording changes nothing that a program does'({ run, expect }) {
    const seen = ({ status, output, errors, leaks, value }) =>
      JSON.stringify([
        status,
        output.map(({ text, line }) => [text, line]),
        errors.map(({ name, hintKey }) => [name, hintKey]),
        leaks,
        value?.text,
      ]);
    for (const [at, code] of [...TRICKY, ...randomPrograms(7, 60)].entries()) {
      const options = { strict: at % 3 !== 1, env: at % 10 === 9 ? 'dom' : 'worker' };
      const [plain, taped] = [await run(code, options), await run(code, { ...options, ...recorded })];
      expect(plain.errors[0]?.name, code).not.to.equal('SyntaxError');
      expect(seen(taped), code).to.equal(seen(plain));
      expect([taped.timeline.truncated, printsOf(taped).length], code).to.eql([false, plain.output.length]);
    }
  },

  async 'caught errors keep their words, and no getter, trap or patched built-in is run'({ run, expect }) {
    const code = `const o = {}, say = (error) => console.log(error.message);
      let calls = 0;
      const counting = new Proxy({}, { get: () => () => void calls++ });
      const spied = [new Proxy({}, counting), Object.create(new Proxy({}, counting)), { get a() { return calls++ }, get [Symbol.toStringTag]() { return calls++ } }];
      for (const [owner, key] of [[Array.prototype, Symbol.iterator], [Array.prototype, 'push'], [Map.prototype, 'get'], [WeakMap.prototype, 'get'], [String.prototype, 'slice']].reverse())
        owner[key] = new Proxy(owner[key], { apply: (native, receiver, args) => (calls++, Reflect.apply(native, receiver, args)) });
      calls = 0;
      class Child extends Object {} new Child(1);
      try { o.f(1) } catch (error) { say(error) }
      try { late; let late } catch (error) { say(error) }
      try { for (const x of o); } catch (error) { console.log(error.name) }
      console.log(calls);`;
    const texts = async (options) => (await run(code, options)).output.map(({ text }) => text);
    const [plain, taped] = [await texts(), await texts(recorded)];
    // WebKit's own default constructor does ask the array iterator, so the count is not compared.
    expect(taped, `${taped} against ${plain}`).to.eql(plain.with(-1, '0'));
  },

  async 'changes made by built-ins, aliases and private fields are seen when they happen'({ run, expect }) {
    const result = await run(
      `const list = [3, 1, 2], bare = Object.create(null), map = new Map(), set = new Set();
      class Safe { #code = 1; turn() { this.#code++ } }
      const safe = new Safe(), alias = list;
      console.log();
      alias.sort(); Object.assign(bare, { a: 'x' }); map.set('k', list); set.add(5); safe.turn();
      console.log();`,
      recorded,
    );
    const shown = (moment) => ['list', 'bare', 'map', 'set', 'safe'].map((name) => membersOf(moment, name));
    const [before, after] = printsOf(result);
    expect(shown(before)).to.eql([{ 0: '3', 1: '1', 2: '2' }, {}, {}, {}, { '#code': '1' }]);
    expect(shown(after)).to.eql([
      { 0: '1', 1: '2', 2: '3' },
      { a: "'x'" },
      { "'k'": 'object' },
      { 0: '5' },
      { '#code': '2' },
    ]);
    expect(valueOf(after, 'alias')).to.eql(valueOf(after, 'list'));
    expect(JSON.parse(JSON.stringify(after))).to.eql(after);
    expect(() => result.timeline.at(-1)).to.throw(RangeError);
  },

  async 'late in a long run, when only what a step names is looked at, it is still exact'({ run, expect }) {
    const result = await run(
      `const wide = Array(100).fill(0), grid = [[0], [0]], byName = new Map([['a', []]]), seen = new Set();
      for (let i = 0; i < 4000; i++) wide[i % 100] = i;
      const row = grid[1], inner = byName.get('a');
      grid[1][0] = 7; debugger;
      byName.get('a').push(8); debugger;
      [row[0]] = [9]; debugger;
      Array.prototype.push.call(inner, 1); debugger;
      inner.forEach(seen.add, seen); debugger;
      for (row[0] of [4]) debugger;`,
      recorded,
    );
    const { timeline } = result;
    const stops = Array.from({ length: 40 }, (_, at) => timeline.at(timeline.length - 40 + at)).filter(
      ({ isDebugger }) => isDebugger,
    );
    const texts = stops.map((moment) =>
      ['row', 'inner', 'seen'].map((name) => Object.values(membersOf(moment, name))).join('|'),
    );
    expect(texts).to.eql(['7||', '7|8|', '9|8|', '9|8,1|', '9|8,1|8,1', '4|8,1|8,1']);
  },

  async 'closures name the scope that they keep, and waiting calls are listed'({ run, expect }) {
    const [moment] = printsOf(
      await run(
        `function make(n) { return { up() { n++ }, read: () => n } }
        const { up, read } = make(1), other = make(5).read;
        function* count() { let at = 3; yield at }
        async function wait(name) { await null }
        const counter = count(); counter.next(); wait('w'); up();
        console.log();`,
        recorded,
      ),
    );
    const [up, read, other, counter] = ['up', 'read', 'other', 'counter'].map(
      (name) => moment.objects[valueOf(moment, name).object].scopes[0],
    );
    expect([
      up.id === read.id,
      read.id === other.id,
      read.variables[0].value,
      other.variables[0].value,
    ]).to.eql([true, false, { text: '2' }, { text: '5' }]);
    expect(moment.paused.map(({ name, line }) => `${name} ${line}`)).to.eql(['count 3', 'wait 4']);
    expect(counter.id).to.equal(moment.paused[0].scopes[0].id);
  },

  async 'the queues hold what is queued, in order, and nothing sooner'({ run, expect }) {
    const prints = printsOf(
      await run(
        `const slow = setTimeout(() => 0, 900), ready = Promise.resolve();
        setTimeout(() => console.log('timer'), 30);
        (async () => ready)().then(() => console.log('return'));
        (async () => await ready)().then(() => console.log('return await'));
        ready.then(console.log);
        console.log('script');
        clearTimeout(slow);`,
        recorded,
      ),
    );
    expect(prints.map(({ microtasks, tasks }) => `${lines(microtasks)}|${lines(tasks)}`)).to.eql([
      '4,5|2,1',
      '4|2',
      '3|2',
      '|2',
      '|',
    ]);
    expect(prints.map(({ stack }) => stack.length)).to.eql([1, 0, 1, 1, 1]);
  },

  async 'what only looks so is not shown: a cancelled return, a stale import, a timer that is overtaken'({
    run,
    expect,
  }) {
    const cancelled = momentsOf(
      await run('function f() { for (const i of [1]) try { return 1 } finally { continue } }\nf()', recorded),
    );
    expect(cancelled.find(({ kind }) => kind === 'return')).not.to.have.property('value');

    const files = { './a.js': 'export let count = 0; export function bump() { count++; console.log() }' };
    const [inside] = printsOf(
      await run('import { count, bump } from "./a.js"; bump()', { files, ...recorded }),
    );
    expect(valueOf({ stack: inside.stack.slice(1) }, 'count')).to.eql({ text: '1' });

    const raced = printsOf(
      await run(
        'setTimeout(() => console.log(), 5);\nnew Array(3e6).fill(1).join();\nsetTimeout(() => console.log());\nqueueMicrotask(console.log);\nconsole.log()',
        recorded,
      ),
    );
    expect([lines(raced[0].microtasks), lines(raced[0].tasks)]).to.eql(['4', lines(raced.slice(2))]);

    const block = momentsOf(await run('{ let a = 2; a = 3 }\nlet b', recorded)).find(({ left }) => left);
    expect(block.left[0].variables[0].value).to.eql({ text: '3' });
  },

  async 'modules, TypeScript, pages and questions are recorded, and setup is stepped over'({
    run,
    expect,
    answering,
  }) {
    const where = async (code, options) =>
      printsOf(await run(code, { ...options, ...recorded })).map(({ stack }) =>
        stack.map(({ name, file = '', line }) => `${name}@${file}:${line}`).join(' '),
      );
    const files = { './a.js': '\nexport function say(n) { console.log(n) }\nexport let count = 2;' };
    expect(await where('import { say } from "./a.js";\nsay(1)', { files })).to.eql(['say@./a.js:2 @:2']);
    expect(
      valueOf(
        printsOf(await run('import { count } from "./a.js"; console.log()', { files, ...recorded }))[0],
        'count',
      ),
    ).to.eql({ text: '2' });
    expect(
      await where(
        'interface A {\n n: 1 }\nenum B { x }\nconst f = (a: A): void => {\n console.log(a) };\nf({ n: 1 })',
        { language: 'typescript' },
      ),
    ).to.eql(['f@:5 @:6']);
    expect(
      await where('twice(() => console.log(1))', {
        setup: 'const twice = (f) => { f(); f() }; console.log(0)',
      }),
    ).to.eql(['@:1 @:1', '@:1 @:1']);
    const html = '<button></button>\n<script>function hi() { console.log(1) }</script>';
    expect(
      await where('const b = document.querySelector("button");\nb.onclick = hi;\nb.click()', { html }),
    ).to.eql(['hi@html:2 @:3']);
    const asked = await run('console.log(0);\nconst who = prompt();\nconsole.log(who)', {
      ...recorded,
      ...answering('Ann'),
    });
    expect(printsOf(asked).map((moment) => [moment.printed, valueOf(moment, 'who')])).to.eql([
      [1, { uninitialized: true }],
      [2, { text: "'Ann'" }],
    ]);
  },

  async 'an error, an overflow, a timeout and the limit each keep what led up to them'({ run, expect }) {
    const failed = await run('function f(n) {\n  return n.a.b;\n}\nf({});', recorded);
    const thrown = failed.timeline.at(failed.errors[0].moment);
    expect([
      thrown.kind,
      thrown.stack.map(({ line }) => line),
      thrown.objects[thrown.value.object].label,
    ]).to.satisfy(
      ([kind, at, label]) => kind === 'throw' && at.join() === '2,4' && label.includes('TypeError'),
    );

    const overflow = await run('function f(n) { return f(n + 1) + 1 }\nf(0)', recorded);
    expect(overflow.errors[0].message).to.match(/call stack|recursion/);
    expect(overflow.timeline.at(400).stack).to.have.length(201);

    const hung = await run('let n = 1;\nn++;\nhang();', {
      ...recorded,
      timeoutMs: 400,
      setup: 'function hang() { for (;;); }',
    });
    const last = hung.timeline.at(hung.timeline.length - 1);
    expect([hung.status, last.line, valueOf(last, 'n')]).to.eql(['timeout', 3, { text: '2' }]);

    const long = await run(
      'const list = [];\nfor (let i = 0; i < 1e5; i++) list.push(i);\nconsole.log(list.length)',
      { ...recorded, timeoutMs: 20_000 },
    );
    const end = long.timeline.at(long.timeline.length - 1);
    expect([
      long.status,
      long.output[0].text,
      long.timeline.truncated,
      long.timeline.length >= 100_000,
    ]).to.eql(['ok', '100000', true, true]);
    expect(end.objects[valueOf(end, 'list').object]).to.include({ isCut: true });
  },
};
