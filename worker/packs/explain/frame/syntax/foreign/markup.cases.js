export default [
  { key: 'html', code: '<script>\nconsole.log(1);\n</script>', fixed: 'console.log(1);\n' },
  { key: 'jsx', code: 'const title = <h1>Hi</h1>;' },
];
