export default [
  { key: 'curly-quotes', code: 'console.log(“hi”);', fixed: 'console.log("hi");' },
  { key: 'lookalike', code: 'console.log(2 − 1);', fixed: 'console.log(2 - 1);' },
  { key: 'curly-quotes', code: 'console.log(“hi”.length − 1);', fixed: 'console.log("hi".length - 1);' },
  { key: 'invisible', code: 'console.log(1);\u200b', fixed: 'console.log(1);' },
  { key: 'strange-character', code: 'let price = €;' },
];
