export default [
  {
    key: 'no-return',
    code: 'function twice(n) { n * 2 }\ntwice(1).toFixed();',
    fixed: 'function twice(n) { return n * 2 }\ntwice(1).toFixed();',
  },
  { key: 'not-always-returned', code: 'function sign(n) { if (n) return 1 }\nsign(0).toFixed();' },
  {
    key: 'break-after-return',
    code: 'function one() { return\n  1 }\none().toFixed();',
    fixed: 'function one() { return 1 }\none().toFixed();',
  },
  { key: 'for-each-result', code: '[1].forEach(String).join()', fixed: '[1].map(String).join()' },
  { key: 'prompt-cancelled', code: 'prompt().trim()' },
  { key: 'found-none', code: '[1].find((n) => n > 1).toFixed()' },
  { key: 'matched-none', code: '"a".match(/b/).length' },
  { key: 'got-none', code: 'new Map().get(1).toFixed()' },
  { key: 'took-none', code: '[].pop().toFixed()' },
];
