export default [
  { key: 'never-set', code: 'let list;\nlist.push(1);' },
  { key: 'not-yet-set', code: 'let list;\nlist.push(1);\nlist = [];' },
  { key: 'set-later', code: 'let list;\nsetTimeout(() => { list = [] });\nlist.push(1);' },
  { key: 'argument-missing', code: 'const size = (text) => text.length;\nsize();' },
  { key: 'argument-is-nothing', code: 'const size = (text) => text.length;\nsize(null);' },
];
