export default [
  {
    key: 'swapped',
    code: '[1].forEach((n) => {\n  console.log(n);\n)};',
    fixed: '[1].forEach((n) => {\n  console.log(n);\n});',
  },
  {
    key: 'arrow-object',
    code: '[1].map((n) => { a: n, b: n });',
    fixed: '[1].map((n) => ({ a: n, b: n }));',
  },
  {
    key: 'needs-parentheses',
    code: 'if Math.PI > 1 { console.log(1); }',
    fixed: 'if (Math.PI > 1) { console.log(1); }',
  },
  { key: 'call-parentheses', code: 'console.log "hi";', fixed: 'console.log("hi");' },
];
