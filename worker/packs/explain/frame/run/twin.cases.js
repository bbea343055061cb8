export default [
  {
    key: 'other-of-two',
    code: 'class User { greet() {} }\nconst user = new User();\nUser.greet();',
    fixed: 'class User { greet() {} }\nconst user = new User();\nuser.greet();',
  },
];
