export default [
  { key: 'python', code: 'def greet(name):\n    print(name)' },
  { key: 'java', code: 'public class Main {}' },
  { key: 'c', code: '#include <stdio.h>' },
];
