export default [
  { key: 'else-condition', code: 'if (1) {} else (2) {}', fixed: 'if (1) {} else if (2) {}' },
  { key: 'semicolon-after-if', code: 'if (1); {} else {}', fixed: 'if (1) {} else {}' },
  { key: 'class-parentheses', code: 'class Cat() {}', fixed: 'class Cat {}' },
  { key: 'this-in-class', code: 'class Cat { this.age = 1; }', fixed: 'class Cat { age = 1; }' },
  { key: 'arrow-return', code: 'const one = () => return 1;', fixed: 'const one = () => 1;' },
  { key: 'half-comparison', code: 'if (Math.PI > 1 && < 5) {}' },
  { key: 'half-conditional', code: 'const n = Math.PI ? 1;' },
  { key: 'unquoted-text', code: 'console.log(Hello there);', fixed: "console.log('Hello there');" },
  { key: 'keys-in-array', code: 'const user = [name: "Ada"];', fixed: 'const user = {name: "Ada"};' },
  {
    key: 'items-in-object',
    code: 'const colours = {"red", "blue"};',
    fixed: 'const colours = ["red", "blue"];',
  },
];
