// How long one run can keep another waiting: the slowest answer to a neighbour that asks every 10 ms.
import { interleave, sleep, summary, timed } from './rounds.js';
import { sourceOfSize } from './workloads.js';

const BAR_MS = 250;
/** Chromium lets a terminated worker spin for about this long. */
const SPIN_MS = 2200;

const names = Array.from({ length: 1000 }, (_, at) => `./m${at}.js`);

const HOGS = {
  'a 100 x 100 grid printed without end': () => [
    'const grid = Array.from({ length: 100 }, () => Array(100).fill(0));\nfor (;;) console.log(grid);',
    { timeoutMs: 1000 },
  ],
  'short lines printed without end': () => [
    'for (let i = 0; ; i++) console.log(i, { i });',
    { timeoutMs: 1000 },
  ],
  '1,000 imports': () => [
    names.map((name) => `import '${name}';`).join('\n'),
    { files: Object.fromEntries(names.map((name) => [name, 'export const one = 1;'])) },
  ],
  'TypeScript’s compiler': () => [
    `namespace Shop { export const open = true }\n${sourceOfSize(100_000)}`,
    { language: 'typescript' },
  ],
  'a syntax error in 100 KB': () => [`${sourceOfSize(100_000)}\nif (a { b(`],
  '1 MB of source': () => [sourceOfSize(1_000_000)],
};

export default async function measureStalls() {
  const { createRunner } = await import('/static/playpen/runner.js');
  const [hog, neighbour] = [createRunner(), createRunner()];
  const longestWait = (jobOf) => async () => {
    await neighbour.run('', { keepAlive: true, busyMs: 60_000 });
    let isOver = false;
    let longest = 0;
    const running = hog.run(...jobOf()).finally(() => (isOver = true));
    while (!isOver) {
      longest = Math.max(longest, await timed(() => neighbour.evaluate('1')));
      await sleep(10);
    }
    if ((await running).status === 'timeout') await sleep(SPIN_MS);
    return longest;
  };
  const rounds = await interleave(
    5,
    Object.fromEntries(Object.entries(HOGS).map(([name, jobOf]) => [name, longestWait(jobOf)])),
  );
  return Object.keys(HOGS).map((name) =>
    summary(
      `Another run waits for ${name}`,
      BAR_MS,
      rounds.map((round) => round[name]),
    ),
  );
}
