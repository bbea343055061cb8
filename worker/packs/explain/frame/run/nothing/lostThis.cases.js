export default [
  {
    key: 'detached-method',
    code: 'const cat = { meow() { return this.sound } };\nconst act = cat.meow;\nact();',
    fixed: 'const cat = { meow() { return this.sound } };\nconst act = cat.meow.bind(cat);\nact();',
  },
  {
    key: 'callback-this',
    code: '({ all() { [1].map(function () { return this.n }) } }).all()',
    fixed: '({ all() { [1].map(() => { return this.n }) } }).all()',
  },
  {
    key: 'arrow-this',
    code: 'const cat = { meow: () => this.sound };\ncat.meow();',
    error: {
      name: 'TypeError',
      message: "Cannot read properties of undefined (reading 'sound')",
      line: 1,
      column: 32,
    },
  },
  { key: 'plain-call-this', code: 'function meow() { return this.sound }\nmeow();' },
];
