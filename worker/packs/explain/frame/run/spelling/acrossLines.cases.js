export default [
  { key: 'needs-dot', code: 'const list = [1]\n  map(String);', fixed: 'const list = [1]\n  .map(String);' },
];
