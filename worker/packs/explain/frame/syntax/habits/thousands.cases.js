export default [{ key: 'thousands', code: 'let n = 1,000;', fixed: 'let n = 1000;' }];
