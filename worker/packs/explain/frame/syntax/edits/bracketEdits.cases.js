export default [
  {
    key: 'unclosed',
    code: 'if (true) {\n  console.log(1);\nconsole.log(2);',
    fixed: 'if (true) {\n  console.log(1);\n}\nconsole.log(2);',
  },
  { key: 'unclosed', code: 'console.log(1;', fixed: 'console.log(1);' },
  { key: 'unopened', code: 'console.log"hi");', fixed: 'console.log("hi");' },
  { key: 'closes-nothing', code: 'console.log(1));', fixed: 'console.log(1);' },
  { key: 'mismatched', code: 'console.log([1, 2));', fixed: 'console.log([1, 2]);' },
];
