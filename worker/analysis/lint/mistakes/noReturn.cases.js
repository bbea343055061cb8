export default {
  key: 'no-return',
  marked: [['[1].map((n) => { [n].filter(() => { return n }) })', 'map']],
  sound: [
    '[1].map((n) => { return n }); [1].forEach((n) => { n }); [1].map(async () => { await 1 })',
    'const tree = { map(f) { f(1) } }; tree.map((x) => { x })',
  ],
};
