export default {
  key: 'for-in',
  marked: [['for (const key in {}) console.log(key)', 'for']],
  sound: ['for (const key in {}) { if (!Object.hasOwn({}, key)) continue; key }'],
};
