export default [
  {
    key: 'past-the-end',
    code: 'const list = ["a"];\nfor (let i = 0; i <= list.length; i++) list[i].trim();',
    fixed: 'const list = ["a"];\nfor (let i = 0; i < list.length; i++) list[i].trim();',
  },
  { key: 'empty-list', code: 'const list = [];\nlist[0].trim();' },
  {
    key: 'negative-index',
    code: 'const list = ["a"];\nlist[-1].trim();',
    fixed: 'const list = ["a"];\nlist.at(-1).trim();',
  },
  { key: 'broken-index', code: 'const list = ["a"], half = 0.5;\nlist[half].trim();' },
];
