export default [
  { key: 'needs-callback', code: '[1].filter(n > 1)', fixed: '[1].filter((n) => n > 1)' },
  {
    key: 'parameters-in-parentheses',
    code: '[1].reduce(a, b => a + b)',
    fixed: '[1].reduce((a, b) => a + b)',
  },
];
