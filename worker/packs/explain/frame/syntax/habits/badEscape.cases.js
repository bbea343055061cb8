export default [{ key: 'bad-escape', code: 'let path = "C:\\users";', fixed: 'let path = "C:\\\\users";' }];
