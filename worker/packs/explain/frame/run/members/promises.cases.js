export default [
  {
    key: 'not-awaited',
    code: 'const load = async () => [];\nfunction show() {\n  load().join();\n}\nshow();',
    fixed: 'const load = async () => [];\nasync function show() {\n  (await load()).join();\n}\nshow();',
  },
  {
    key: 'no-promise',
    code: 'function load() { return 1 }\nload().then(() => {});',
    fixed: 'async function load() { return 1 }\nload().then(() => {});',
  },
  { key: 'already-awaited', code: 'const n = await 1;\nn.then(() => {});' },
];
