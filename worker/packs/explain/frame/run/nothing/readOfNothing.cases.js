export default [
  { key: 'is-nothing', code: 'const user = null;\nuser.name;' },
  { key: 'nothing-to-unpack', code: 'function greet({ name }) {}\ngreet();' },
];
