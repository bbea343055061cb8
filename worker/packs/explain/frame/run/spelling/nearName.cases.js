export default [
  { key: 'near-name', code: 'consoel.log(1)', fixed: 'console.log(1)' },
  { key: 'near-declared', code: 'const total = 1;\ntotl + 1;', fixed: 'const total = 1;\ntotal + 1;' },
  {
    key: 'near-declared',
    code: 'const totl = 1;\ntotal + total;',
    fixed: 'const total = 1;\ntotal + total;',
  },
];
