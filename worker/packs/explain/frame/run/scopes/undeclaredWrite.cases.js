export default [
  { key: 'undeclared-strict', code: 'total = 1;', fixed: 'let total = 1;' },
  {
    key: 'undeclared-write',
    code: '"use strict"; total = 1;',
    fixed: '"use strict"; let total = 1;',
    strict: false,
  },
];
