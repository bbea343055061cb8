export default {
  key: 'with',
  marked: [['with (Math) {}', 'with']],
  sound: ['[1].with(0, 2)'],
};
