export default [
  { key: 'foreign-word', code: 'print(1)', fixed: 'console.log(1)' },
  { key: 'foreign-word', code: 'len([1])', fixed: '[1].length' },
];
