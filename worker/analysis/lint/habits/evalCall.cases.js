export default {
  key: 'eval',
  marked: [['window.eval("1")', 'window.eval']],
  sound: ['({}).eval("==")'],
};
