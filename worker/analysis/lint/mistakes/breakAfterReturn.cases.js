export default {
  key: 'return-break',
  marked: [['function f() { return\n 1 + 2 }', 'return']],
  sound: ['function f(n) { if (n) return\n n++; return\n function g() {} }'],
};
