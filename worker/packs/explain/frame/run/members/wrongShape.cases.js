export default [
  {
    key: 'object-as-list',
    code: 'const ages = {};\nages.keys();',
    fixed: 'const ages = {};\nObject.keys(ages);',
  },
  { key: 'list-as-item', code: 'const users = [{ age: 1 }];\nusers.age.toFixed();' },
  {
    key: 'needs-owner',
    code: 'const list = [1];\nlist.max();',
    fixed: 'const list = [1];\nMath.max(...list);',
  },
];
