export default [
  { key: 'node-name', code: '__dirname' },
  { key: 'node-modules', code: 'require("fs")' },
  { key: 'no-page', code: 'localStorage.length' },
];
