export default {
  async 'finds leaks by any route and at any time'({ run, leaksOf, expect }) {
    const routes = {
      'window.a = 1; self["b"] = 2; this.c = 3': ['added a', 'added b', 'added c'],
      'Object.defineProperty(globalThis, "a", { get() { throw 1 } })': ['added a'],
      'Object.assign(window, { a: 1 }); (0, eval)("var b = 1")': ['added a', 'added b'],
      'setTimeout(() => { Function("late = 1")() }, 20)': ['added late'],
      'window.fetch = null; delete window.atob': ['changed fetch', 'deleted atob'],
      'const shared = Array.prototype; shared.last = 1; delete String.prototype.at': [
        'added Array.prototype.last',
        'deleted String.prototype.at',
      ],
      'Object.getPrototypeOf(new Blob().stream()).extra = 1': ['added ReadableStream.prototype.extra'],
      'URL.prototype.toJSON = null; Intl.Collator.prototype.x = 1': [
        'added Intl.Collator.prototype.x',
        'changed URL.prototype.toJSON',
      ],
      'Number.prototype[Symbol.iterator] = function* () {}': ['added Number.prototype[Symbol.iterator]'],
      'crypto.extra = 1; const M = Math; M.tau = 6; ({})["__pro" + "to__"].x = 1': [
        'added Math.tau',
        'added Object.prototype.x',
        'added crypto.extra',
      ],
      'Object.freeze(JSON); Object.setPrototypeOf(Array.prototype, {})': [
        'changed Array.prototype.__proto__',
        'changed JSON',
      ],
      'function greet() {} window.greet = greet': ['added greet'],
      'console.log = () => {}; window.Headers = 1': ['changed Headers', 'changed console.log'],
      'var a; let b; function f() {} class K {} window.onerror = () => {}': [],
      'const { random } = Math; Math.random = () => 4; Math.random = random': [],
    };
    for (const [code, leaks] of Object.entries(routes)) expect(leaksOf(await run(code)), code).to.eql(leaks);
  },

  async 'reports what strict mode blocked, even when caught'({ run, leaksOf, expect }) {
    expect((await run('let a;\ntry { total = 5 } catch {}')).leaks).to.eql([
      { name: 'total', kind: 'blocked', line: 2 },
    ]);
    expect(leaksOf(await run('for (item of [1]) {}'))).to.eql(['blocked item']);
    expect(leaksOf(await run('[first] = [1]'))).to.eql(['blocked first']);
    expect(leaksOf(await run('greet = function () {}'))).to.eql(['blocked greet']);
    expect(leaksOf(await run('sum = sum + 1'))).to.eql([]);
    expect(leaksOf(await run('console.log(totl)'))).to.eql([]);
  },

  async 'gives a leak its line, from inside a loop that never ends'({ run, expect }) {
    const result = await run('function spin() {\n  for (i = 0; ; i++) {}\n}\nspin()', {
      strict: false,
      timeoutMs: 400,
    });
    expect(result.leaks).to.eql([{ name: 'i', kind: 'added', line: 2 }]);
    expect((await run('\nwindow.a = 1;\nMath.tau = 6')).leaks.map(({ line }) => line)).to.eql([2, 3]);
  },

  async 'keeps working when a lesson wrecks the built-ins'({ run, expect, answering }) {
    const result = await run(
      `
      const { ownKeys, deleteProperty, defineProperty } = Reflect;
      const shown = [1, { a: new Map([[1, 'x']]) }, new Set([2]), /a/g, new Date(0)];
      const victims = [Array.prototype, Object, String.prototype, Map.prototype, Set.prototype, WeakMap.prototype, RegExp.prototype,
        Promise.prototype, Promise, JSON, Math, Function.prototype, MessagePort.prototype, MessageEvent.prototype, Date.prototype, Reflect];
      Object.prototype.get = Object.prototype.value = Object.prototype.text = Object.prototype.then = 1;
      Object.freeze(Object.prototype);
      for (let v = 0; v < victims.length; v++) {
        const keys = ownKeys(victims[v]);
        for (let k = 0; k < keys.length; k++) if (keys[k] !== 'constructor' && keys[k] !== 'name') deleteProperty(victims[v], keys[k]);
      }
      console.log('%s!', prompt('?'), shown);
      console.table([{ a: 1 }]);
      setTimeout(() => null.x);
    `,
      answering('hi'),
    );
    expect(result.output[0].text.replace(/\s+/g, ' ')).to.equal(
      "hi! [ 1, { a: Map(1) { 1 => 'x' } }, Set(1) { 2 }, /a/g, 1970-01-01T00:00:00.000Z ]",
    );
    expect(result.output[1].table.rows).to.eql([['0', '1']]);
    expect(result.errors.map(({ name, line }) => [name, line])).to.eql([['TypeError', 14]]);
    expect(result.leaks.map(({ name }) => name)).to.include.members([
      'JSON.stringify',
      'Object.prototype.then',
      'Array.prototype.push',
    ]);
  },
};
