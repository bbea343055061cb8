export default [
  { key: 'too-early', code: 'console.log(n);\nlet n = 1;', fixed: 'let n = 1;\nconsole.log(n);' },
  { key: 'needs-itself', code: 'const total = total + 1;' },
  { key: 'shadows-itself', code: 'let n = 1;\n{ let n = n + 1; }', fixed: 'let n = 1;\n{ n = n + 1; }' },
  {
    key: 'circular-import',
    code: 'import { n } from "./a.js";\nn;',
    error: { name: 'ReferenceError', message: "Cannot access 'n' before initialization", line: 2 },
  },
];
