export default {
  key: 'prototype',
  marked: [
    ['Array.prototype.last = 1', 'Array.prototype.last'],
    ['Object.defineProperty(String.prototype, "a", {})', 'String.prototype'],
  ],
  sound: ['class Pet {} Pet.prototype.age = 1'],
};
