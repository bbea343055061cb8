export default [
  { key: 'reserved-in-strict', code: 'let package = 1;' },
  { key: 'leading-zero', code: 'let n = 010;' },
  { key: 'strict-syntax', code: 'with (Math) {}' },
];
