export default {
  key: 'equality',
  marked: [['import a from "a"; (a) != 2', '!=']],
  sound: ['"==" === 1'],
};
