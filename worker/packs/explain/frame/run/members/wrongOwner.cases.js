export default [
  {
    key: 'static-member',
    code: 'class Cup { static make() {} }\nconst mine = new Cup();\nmine.make();',
    fixed: 'class Cup { static make() {} }\nconst mine = new Cup();\nCup.make();',
  },
  { key: 'instance-member', code: 'class Cup { fill() {} }\nCup.fill();' },
  { key: 'map-entry', code: 'const ages = new Map();\nages.ada.toFixed();' },
  {
    key: 'not-called',
    code: 'const all = () => [];\nall.push(1);',
    fixed: 'const all = () => [];\nall().push(1);',
  },
];
