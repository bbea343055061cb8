export default [
  { key: 'constant', code: 'const n = 1;\nn++;', fixed: 'let n = 1;\nn++;' },
  { key: 'compare-not-assign', code: 'const n = 1;\nif (n = 2) {}', fixed: 'const n = 1;\nif (n === 2) {}' },
  {
    key: 'constant-elsewhere',
    code: 'fromSetup = 2',
    error: { name: 'TypeError', message: 'Assignment to constant variable.', line: 1 },
  },
];
