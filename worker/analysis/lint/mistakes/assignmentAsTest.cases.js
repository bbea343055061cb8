export default {
  key: 'assignment',
  marked: [
    ['let n; if (n = 5) {}', '='],
    ['let a, n; a && !(n = 0) ? 1 : 2', '='],
  ],
  sound: [
    'let m, n; while ((m = /a/g.exec(""))) {} while (m = [].pop()) {} if ((n = 1)) {} for (n = 0; ; ) {}',
  ],
};
