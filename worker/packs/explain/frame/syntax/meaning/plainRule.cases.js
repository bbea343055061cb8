export default [
  { key: 'declared-twice', code: 'let a = 1, a = 2, a = 3, a = 4;' },
  { key: 'jump-outside-loop', code: '[1].forEach(() => { break; });' },
  { key: 'name-after-number', code: 'let 1st = 2nd;' },
  { key: 'unclosed-comment', code: '/* note' },
  { key: 'unclosed-pattern', code: 'let n = / 2;' },
  { key: 'bad-pattern', code: 'let r = /(*/;' },
  { key: 'not-assignable', code: '1 + 2 = f() = 3;' },
  { key: 'import-in-block', code: '{ import "./a.js"; }' },
  { key: 'misplaced-super', code: 'class A { constructor() { super(); } }' },
  { key: 'two-constructors', code: 'class A { constructor() {} constructor(n) {} }' },
  { key: 'lonely-try', code: 'try { console.log(1); }' },
  { key: 'mixed-operators', code: 'null ?? 1 || 2 ?? 3 || 4;' },
];
