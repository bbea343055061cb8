export default [
  {
    key: 'missing-between',
    code: 'const total = 3;\nconsole.log("Total: " total);',
    fixed: 'const total = 3;\nconsole.log("Total: " + total);',
  },
  {
    key: 'missing-after',
    code: 'console.log({\n  a: 1\n  b: 2,\n});',
    fixed: 'console.log({\n  a: 1,\n  b: 2,\n});',
  },
  {
    key: 'missing-before',
    code: 'greet() {\n  console.log(1);\n}\ngreet();',
    fixed: 'function greet() {\n  console.log(1);\n}\ngreet();',
  },
  { key: 'extra', code: 'console.log(1,, 2);', fixed: 'console.log(1, 2);' },
  {
    key: 'method-with-word',
    code: 'class Cat {\n  function meow() { return 1; }\n}\nnew Cat().meow();',
    fixed: 'class Cat {\n  meow() { return 1; }\n}\nnew Cat().meow();',
  },
  { key: 'mistaken', code: 'console.log(Math.PI =< 2);', fixed: 'console.log(Math.PI <= 2);' },
  { key: 'colon-in-object', code: 'console.log({ a = 1 });', fixed: 'console.log({ a: 1 });' },
  {
    key: 'compare-not-assign',
    code: 'if (Math.PI % 2 = 0) console.log(1);',
    fixed: 'if (Math.PI % 2 === 0) console.log(1);',
  },
  { key: 'const-without-value', code: 'const n;\nconsole.log(n);', fixed: 'let n;\nconsole.log(n);' },
];
