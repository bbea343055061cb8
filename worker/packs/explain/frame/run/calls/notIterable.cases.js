export default [
  { key: 'object-looped', code: 'const ages = {};\nfor (const age of ages);' },
  {
    key: 'function-looped',
    code: 'const all = () => [];\nfor (const one of all);',
    fixed: 'const all = () => [];\nfor (const one of all());',
  },
  { key: 'not-iterable', code: 'const n = 3;\nfor (const i of n);' },
  { key: 'not-iterable-unseen', code: 'for (const i of 1 + 2);' },
  { key: 'nothing-looped', code: 'const list = null;\n[...list];' },
  {
    key: 'promise-looped',
    code: 'const load = async () => [];\nfor (const one of load());',
    fixed: 'const load = async () => [];\nfor (const one of await load());',
  },
  {
    key: 'needs-for-await',
    code: 'const ticks = (async function* () {})();\nfor (const tick of ticks);',
    fixed: 'const ticks = (async function* () {})();\nfor await (const tick of ticks);',
  },
];
