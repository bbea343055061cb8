export default [
  {
    key: 'arrow-arguments',
    code: '(() => arguments)()',
    error: { name: 'ReferenceError', message: 'arguments is not defined', line: 1, column: 8 },
  },
  { key: 'invisible', code: 'Math\u200c.abs(1)', fixed: 'Math.abs(1)' },
];
