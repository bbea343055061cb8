export default [{ key: 'typescript', code: 'let n: number = 1;', fixed: 'let n = 1;' }];
