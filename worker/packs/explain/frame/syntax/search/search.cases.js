export default [
  { key: 'missing-either', code: 'const n = 2, rating = 3;\nconst sum = n rating;\nn rating;' },
];
