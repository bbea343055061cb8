export default [
  { key: 'redeclared', code: 'const n = 1;\nconst n = 2;' },
  { key: 'redeclared-variable', code: 'let n = 1;\nlet n = 2;', fixed: 'let n = 1;\nn = 2;' },
];
