export default [{ key: 'reserved', code: 'let class = 1;' }];
