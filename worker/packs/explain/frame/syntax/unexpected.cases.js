export default [
  { key: 'too-few-closers', code: 'f(((1 2 3' },
  { key: 'too-many-closers', code: '1 2 3)))' },
  { key: 'cannot-start', code: '? ? ?' },
  { key: 'expected-value', code: 'let n = * * *;' },
  { key: 'expected-name', code: 'Math. + + +;' },
  { key: 'expected-sign', code: 'f(1 2 3 4 class);' },
  { key: 'ends-too-soon', code: 'let n = 1 +' },
  { key: 'unexpected', code: 'import * * * *;' },
];
