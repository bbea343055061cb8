export default [
  { key: 'needs-callback', code: '[1].map(2)' },
  {
    key: 'callback-called',
    code: 'const one = () => 1;\n[1].map(one());',
    fixed: 'const one = () => 1;\n[1].map(one);',
  },
];
