export default {
  key: 'timer-string',
  marked: [['setTimeout("go(" + 1 + ")", 5)', '"go(" + 1 + ")"']],
  sound: ['const setTimeout = () => {}; setTimeout("x")'],
};
