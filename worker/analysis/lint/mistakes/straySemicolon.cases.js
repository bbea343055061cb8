export default {
  key: 'semicolon',
  marked: [['if (await 1); {}', ';']],
  sound: ['for (;;) {}\n;[1].map(String)'],
};
