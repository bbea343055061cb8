export default [
  {
    key: 'bare-key',
    code: 'const user = { age: 1 };\nuser[age];',
    fixed: 'const user = { age: 1 };\nuser.age;',
  },
];
