export default [
  {
    key: 'not-imported',
    code: 'sum;',
    fixed: "import { sum } from './math.js';\nsum;",
    files: { './math.js': 'export const sum = 1' },
  },
];
