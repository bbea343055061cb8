export default [
  { key: 'needs-dot', code: 'consolelog(1)', fixed: 'console.log(1)' },
  { key: 'needs-space', code: 'const n = 1;\ntypeofn;', fixed: 'const n = 1;\ntypeof n;' },
  { key: 'needs-owner', code: 'sqrt(4)', fixed: 'Math.sqrt(4)' },
];
