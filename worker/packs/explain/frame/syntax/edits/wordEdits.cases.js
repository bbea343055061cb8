export default [
  {
    key: 'misspelt-keyword',
    code: 'fucntion f() { return 1; }\nf();',
    fixed: 'function f() { return 1; }\nf();',
  },
  { key: 'java-type', code: 'int n = 1;\nconsole.log(n);', fixed: 'let n = 1;\nconsole.log(n);' },
  { key: 'foreign-word', code: 'console.log(Math.PI and Math.E);', fixed: 'console.log(Math.PI && Math.E);' },
  {
    key: 'name-in-pieces',
    code: 'let first name = 1;\nconsole.log(first name);',
    fixed: 'let firstName = 1;\nconsole.log(firstName);',
  },
];
