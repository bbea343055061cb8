export default [
  {
    key: 'needs-this',
    code: '({ age: 1, next() { return age + 1 } }).next()',
    fixed: '({ age: 1, next() { return this.age + 1 } }).next()',
  },
];
