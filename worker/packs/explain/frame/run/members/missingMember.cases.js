export default [
  { key: 'no-member', code: 'const user = { name: "Ada" };\nuser.address.street;' },
  { key: 'no-member-of-type', code: 'const n = 1;\nn.wheels.length;' },
  { key: 'no-member-unseen', code: 'String(1).wobble()' },
  { key: 'member-of-other-type', code: 'const n = 1;\nn.split("");' },
];
