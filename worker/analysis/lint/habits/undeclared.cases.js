export default {
  key: 'undeclared',
  marked: [['function f() { let a } [a] = [1]', 'a']],
  sound: ['var a; a = 1; fromSetup = 2; onload = null; return'],
};
