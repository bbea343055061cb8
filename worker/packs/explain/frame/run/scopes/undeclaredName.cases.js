export default [
  { key: 'unknown-name', code: 'console.log(wombat)' },
  { key: 'unknown-function', code: 'wombat()' },
];
