export default [
  {
    key: 'network-off',
    code: 'fetch(url)',
    error: { name: 'TypeError', message: 'Failed to fetch' },
    refusedOrigin: 'https://example.com',
  },
  {
    key: 'whole-address',
    code: 'fetch("data.json")',
    error: { name: 'TypeError', message: 'Failed to parse URL from data.json' },
  },
  {
    key: 'bad-selector',
    code: 'find("#1")',
    error: { name: 'SyntaxError', message: "'#1' is not a valid selector." },
  },
  {
    key: 'not-a-node',
    code: 'add("p")',
    error: { name: 'TypeError', message: "parameter 1 is not of type 'Node'." },
  },
  { key: 'too-early-unseen', code: 'eval("n; let n")' },
  { key: 'overflow', code: 'Function("const f = () => f(); f()")()' },
  { key: 'bigint-mix', code: '1n + 1' },
  { key: 'empty-reduce', code: '[].reduce((a, b) => a + b)' },
  { key: 'array-length', code: 'new Array(-1)' },
  { key: 'json-cycle', code: 'const a = {}; a.a = a; JSON.stringify(a)' },
  { key: 'super-first', code: 'class A extends Map { constructor() { this.n = 1 } } new A()' },
  { key: 'string-write', code: 'const s = "ab"; s[0] = "c"' },
  { key: 'getter-write', code: 'const o = { get n() { return 1 } }; o.n = 2' },
  { key: 'frozen-write', code: 'const o = Object.freeze({ n: 1 }); o.n = 2' },
  { key: 'strict-write', code: 'delete Math.PI' },
];
