export default [
  { key: 'joined-lines', code: 'const n = 1\n(2).toFixed()', fixed: 'const n = 1;\n(2).toFixed()' },
  {
    key: 'joined-values',
    code: 'const rows = [[1, 2] [3, 4]];\nrows[0].length;',
    fixed: 'const rows = [[1, 2], [3, 4]];\nrows[0].length;',
  },
];
