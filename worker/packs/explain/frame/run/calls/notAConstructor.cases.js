export default [
  {
    key: 'arrow-constructed',
    code: 'const make = () => 1;\nnew make();',
    fixed: 'const make = () => 1;\nmake();',
  },
  { key: 'takes-no-new', code: 'new Symbol()', fixed: 'Symbol()' },
  { key: 'not-a-class', code: 'const shape = {};\nnew shape();' },
];
