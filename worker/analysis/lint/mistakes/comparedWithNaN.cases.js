export default {
  key: 'nan',
  marked: [['1 === NaN', 'NaN']],
  sound: ['Number.isNaN(NaN); NaN + 1'],
};
