export default [
  { key: 'quote-missing', code: 'console.log("hi);', fixed: 'console.log("hi");' },
  { key: 'backtick-missing', code: 'console.log(`hi);', fixed: 'console.log(`hi`);' },
  { key: 'quotes-differ', code: 'console.log("hi\');', fixed: "console.log('hi');" },
  { key: 'quote-inside', code: "console.log('it's');", fixed: "console.log('it\\'s');" },
  { key: 'quote-twice', code: 'console.log(""hi");', fixed: 'console.log("hi");' },
  { key: 'tall-string', code: 'console.log("one\ntwo");', fixed: 'console.log(`one\ntwo`);' },
  { key: 'comment-sign', code: '# say it\nconsole.log(1);', fixed: '// say it\nconsole.log(1);' },
];
