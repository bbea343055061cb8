export default [
  {
    key: 'other-block',
    code: 'if (true) { let mood = 1; }\nmood;',
    fixed: 'let mood;\nif (true) { mood = 1; }\nmood;',
  },
  { key: 'other-function', code: 'function f() { let mood = 1; }\nmood;' },
  { key: 'other-parameter', code: 'function f(mood) {}\nmood;' },
];
