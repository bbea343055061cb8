export default [
  { key: 'not-a-function', code: 'const greet = "hi";\ngreet();' },
  { key: 'no-function', code: '(() => 1)()()' },
  { key: 'nothing-called', code: 'const act = null;\nact();' },
  {
    key: 'property-called',
    code: 'const list = [];\nlist.length();',
    fixed: 'const list = [];\nlist.length;',
  },
  {
    key: 'property-set',
    code: 'const p = { textContent: "" };\np.textContent("hi");',
    fixed: 'const p = { textContent: "" };\np.textContent = "hi";',
  },
  { key: 'list-called', code: 'const list = [1];\nlist(0);', fixed: 'const list = [1];\nlist[0];' },
  { key: 'number-called', code: 'const n = 2;\nconst m = n(3);' },
  {
    key: 'promise-called',
    code: 'const make = async () => () => 1;\nconst act = make();\nact();',
    fixed: 'const make = async () => () => 1;\nconst act = await make();\nact();',
  },
];
