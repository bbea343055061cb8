export default [
  {
    key: 'near-file',
    code: 'import "./maht.js";',
    fixed: 'import "./math.js";',
    files: { './math.js': '' },
    error: { name: 'SyntaxError', message: "Cannot find the module './maht.js'.", line: 1 },
  },
  {
    key: 'near-export',
    code: 'import { totla } from "./math.js"; totla;',
    fixed: 'import { total } from "./math.js"; total;',
    files: { './math.js': 'export const total = 1' },
    error: { name: 'SyntaxError', message: "The module './math.js' has no export named 'totla'", line: 1 },
  },
  {
    key: 'not-exported',
    code: 'import { sum } from "./math.js";',
    files: { './math.js': 'const sum = 1; export {}' },
    error: { name: 'SyntaxError', message: "The module './math.js' has no export named 'sum'", line: 1 },
  },
  {
    key: 'no-default-export',
    code: 'import sum from "./math.js";',
    fixed: 'import { sum } from "./math.js";',
    files: { './math.js': 'export const sum = 1' },
    error: { name: 'SyntaxError', message: "The module './math.js' has no export named 'default'", line: 1 },
  },
  {
    key: 'only-default-export',
    code: 'import { sum } from "./math.js";',
    fixed: 'import sum from "./math.js";',
    files: { './math.js': 'export default 1' },
    error: { name: 'SyntaxError', message: "The module './math.js' has no export named 'sum'", line: 1 },
  },
];
