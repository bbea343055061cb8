// Seeded suites of groups, hooks, tables and fake timers. Each step adds to a trail, which the last test's failure shows.
import { randomFrom } from './generator.js';

export function suiteOf(seed) {
  const { random, pick, some } = randomFrom(seed);
  let steps = 0;
  const step = (mayFail) => `note(${++steps});${mayFail && random(5) === 0 ? ' throw new Error("no");' : ''}`;
  const body = (mayFail) =>
    pick([
      `() => { ${step(mayFail)} }`,
      `async () => { await null; ${step(mayFail)} }`,
      `(done) => { ${step(mayFail)} done() }`,
    ]);

  function hook() {
    const name = pick(['beforeAll', 'beforeEach', 'afterEach', 'afterAll']);
    // Jest lays a failed afterAll at the suite's door, and has no test to show for it.
    if (name === 'afterAll' || random(12)) return `${name}(${body(name !== 'afterAll')});`;
    return `${name}(() => new Promise(() => {}), 5);`;
  }

  function table() {
    const value = () =>
      pick(['1.5', '"a%sb"', '[1, [2]]', '{ a: { b: 1 } }', 'null', '-0', 'undefined', 'true']);
    const title = some(3, () =>
      pick(['%s', '%d', '%i', '%f', '%j', '%p', '%#', '%$', '%%', '$a', '$a.b', '$#', '$c']),
    ).join(' ');
    const rows = pick([
      `([[${value()}, ${value()}], [${value()}]])`,
      `([${value()}, ${value()}])`,
      `([{ a: ${value()} }])`,
      `\`\na | c\n\${${value()}} | \${1}\n\``,
    ]);
    return `test.each${rows}("t${++steps} ${title}", () => {});`;
  }

  function timers() {
    const move = () =>
      pick([
        `jest.advanceTimersByTime(${random(30)})`,
        `jest.advanceTimersToNextTimer(${pick(['', 1, 2, 3])})`,
        `await jest.advanceTimersToNextTimerAsync(${pick(['', 2])})`,
        'jest.runOnlyPendingTimers()',
        'jest.setSystemTime(500)',
        'jest.clearAllTimers()',
      ]) + '; note(Date.now(), jest.now(), jest.getTimerCount(), performance.now() - start);';
    const timer = () =>
      `${pick(['setTimeout', 'setTimeout', 'setInterval'])}(() => note(${++steps}), ${pick([5, 10, 10, 25])});`;
    return `test("t${++steps}", async () => { jest.useFakeTimers({ now: 0 }).clearAllMocks(); const start = performance.now();
      ${some(4, timer).join(' ')} ${some(3, move).join(' ')} jest.useRealTimers() });`;
  }

  const plain = () =>
    `${pick(['test', 'it', 'test', 'test', 'test.skip', 'xit', 'test.failing', random(3) ? 'it' : 'fit'])}("t${++steps}", ${body(true)});`;

  function group(depth) {
    const member = () =>
      depth > 0 && random(3) === 0 ? group(depth - 1) : pick([plain, plain, plain, table, timers])();
    const name = pick([
      'describe',
      'describe',
      'describe',
      'describe',
      'xdescribe',
      random(2) ? 'describe' : 'describe.only',
    ]);
    return `${name}("g${++steps}", () => {\n${[...some(4, hook), plain(), ...some(2, member)].join('\n')}\n});`;
  }

  const groups = [group(2), ...some(1, () => group(1))].join('\n');
  // The trail must be shown whether or not anything is focused.
  const showing = '() => { throw new Error(`<${trail.join(" ")}>`) }';
  const last = /fit\(|\.only/.test(groups) ? 'test.only' : 'test';
  return `const trail = [], note = (...values) => trail.push(values);\n${groups}\n${last}("trail", ${showing});`;
}
