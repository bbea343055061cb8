// Programs that lean on what a recorder could get wrong.
export const TRICKY = [
  // Defaults, fields and the constructor that a class lacks.
  `const one = () => (console.log('one'), 1);
  function f(a, b = one()) { console.log(a, b) }
  class A { x = one(); #p = 3; m() { const q = this.#p; console.log(q) } }
  class B extends A { z = one() }
  f(0); new B().m();`,
  // Functions that could not be declared in a block.
  `function f(x) { var g = 1; function g() {} console.log(typeof g, x); return 2 }
  function h() { function a() { return 1 } function a() { return 2 } console.log(a()); throw 1 }
  function nested() { function g() { return 1 } { function g() { return 2 } } return g() }
  console.log(nested());
  try { h(f(1)) } catch (e) { console.log(e) }`,
  `outer: for (let i = 0, j = 5; i < 3; i++) {
    switch (i) { case 0: let a = 1; console.log(a); continue outer; case 1: function z() { return i } console.log(z()); default: console.log(j) }
  }`,
  `const all = [];
  for (let i = 0, first = () => i; i < 2; ) { all.push(() => console.log(i, first())); i++ }
  all.forEach((f) => f());
  for (const k = 1; ; ) { console.log(k); break }
  for (let[a, b] = [1, 2]; a < b; a++) console.log(a)`,
  `function* inner() { let t = 4; yield t; console.log('inner'); yield 9 }
  const own = { [Symbol.iterator]: () => ({ next: () => (console.log('next'), { done: false }), return: () => (console.log('return'), { done: true }) }) };
  function* outer() { try { console.log(yield); yield* [1]; yield* inner(); yield* own } finally { console.log('finally') } }
  const it = outer();
  for (let n = 0; n < 6; n++) console.log(it.next(n).value);
  it.return(1);`,
  `async function* two() { let u = 1; console.log('a'); yield u; await 0; console.log('b'); yield 2 }
  (async () => {
    for await (const v of two()) { console.log(v); if (v > 1) break }
    try { await Promise.reject(new Error('x')) } catch ({ message }) { console.log(message) }
  })();`,
  `const down = function me(n) { return n ? me(n - 1) : console.log(me.name) };
  function make() {
    let c = 0, late; const inc = () => ++c; late = () => c;
    const o = { get v() { return c }, ['a' + 1]: () => c, b: function () { return c } };
    console.log(inc.name, o.a1.name, o.b.name, late.name, String(late), o.v);
  }
  down(2); make();`,
  `new Promise(() => { let s = 1; console.log(s); throw 2 }).catch((e) => console.log(e));
  Promise.all([(async () => { throw 1 })().catch(() => 0), (() => console.log('beside'))()]);`,
  `if (0) console.log(1); else if (1) console.log(2);
  (function () { 'use strict'
    console.log(3) })();
  const add = (a) => (b) => /* => */ ({ v: a + b });
  var key, box = {};
  for (key in { a: 1 }) console.log(key, add(1)(2).v);
  for (box.k of [1]) console.log(box.k)`,
];
