export default [
  { key: 'no-base-case', code: 'function down(n) { return down(n - 1) }\ndown(3);' },
  { key: 'same-arguments', code: 'function down(n) { return n ? down(n) : 0 }\ndown(3);' },
  { key: 'base-case-missed', code: 'function down(n) { return n ? down(n - 2) : 0 }\ndown(3);' },
  { key: 'mutual-recursion', code: 'function ping() { pong() }\nfunction pong() { ping() }\nping();' },
  { key: 'accessor-loop', code: 'const o = { get n() { return this.n } };\no.n;' },
];
