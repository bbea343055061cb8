export default [
  {
    key: 'needs-async',
    code: 'function load() { await fetch; }',
    fixed: 'async function load() { await fetch; }',
  },
  { key: 'cannot-be-async', code: 'class A { constructor() { await fetch; } }' },
  { key: 'needs-star', code: 'function all() { yield 1; }', fixed: 'function* all() { yield 1; }' },
];
