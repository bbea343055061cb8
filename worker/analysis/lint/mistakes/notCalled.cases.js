export default {
  key: 'not-called',
  marked: [
    ['function greet() {} greet;', 'greet'],
    ['const ready = () => true; if (ready) {}', 'ready'],
    ['console.log("a".toUpperCase, Math.floor(1))', 'toUpperCase'],
    ['Math.random * 6', 'random'],
    ['const dog = { bark() {} }; dog.bark', 'bark'],
  ],
  sound: [
    'function f() {} [1].map(f); console.log(f, f.name, typeof f); setTimeout(f); let g = () => {}; g = null; if (g) {}',
    'function cb() {} if (cb) cb()',
  ],
};
