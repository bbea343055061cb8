// The measures of time. They run in a browser with no driver attached.
import '/static/playpen/embed.js';
import { createRunner } from '/static/playpen/runner.js';
import { openFloor } from './floor.js';
import { interleave, ratio, sleep, summary, timed } from './rounds.js';
import { measureStepping } from './stepping.js';
import { sourceOfSize, upgradeSnippets } from './workloads.js';

const GAP_MS = 250;
const selfTimed = (code) => `const t0 = performance.now(); ${code}; console.log(performance.now() - t0);`;
const CPU_BOUND = selfTimed(`
  function sieve(n) { const marks = new Uint8Array(n); let count = 0; for (let i = 2; i < n; i++) if (!marks[i]) { count++; for (let j = i * 2; j < n; j += i) marks[j] = 1 } return count }
  const fib = (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2));
  let total = sieve(5e6) + fib(34);
  for (let i = 0; i < 1e8; i++) total = (total + i) | 0;
  if (total === 1) throw total`);
const TIGHT_LOOP = selfTimed(
  'let sum = 0; for (let i = 0; i < 2e8; i++) sum += i % 7; if (sum === 1) throw sum',
);
const ARRAY_LOOP = selfTimed(
  'const list = new Int32Array(1e6); for (let lap = 0; lap < 200; lap++) for (let i = 0; i < list.length; i++) list[i] += i',
);
const SMALL_LOOPS = selfTimed(`
  function sum(list) { let total = 0; for (let i = 0; i < list.length; i++) total += list[i]; return total }
  const list = [1, 2, 3]; let all = 0; for (let i = 0; i < 3e7; i++) all = (all + sum(list)) | 0; if (all === 1) throw all`);
// It is so short that it would mostly measure the start of the next spare worker, on the other core.
const AWAITS = `(async () => { for (const until = performance.now() + 300; performance.now() < until; ); ${selfTimed('for (let i = 0; i < 1e6; i++) await Promise.resolve(i)')} })()`;

async function codapi() {
  await import('/node_modules/@antonz/codapi/dist/snippet.mjs');
  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML =
    '<pre>console.log(1)</pre><codapi-snippet engine="browser" sandbox="javascript"></codapi-snippet>';
  await sleep(100);
  return () =>
    new Promise(
      (resolve) => (
        holder.lastChild.addEventListener('result', resolve, { once: true }),
        holder.lastChild.execute()
      ),
    );
}

const MEASURES = {
  async latency({ runner, floor }) {
    const runCodapi = await codapi();
    const ours = (code) => async () => {
      await sleep(GAP_MS);
      let first;
      const start = performance.now();
      await runner.run(code, { onOutput: () => (first ??= performance.now() - start) });
      const full = performance.now() - start;
      await sleep(100);
      return { first, full };
    };
    const rounds = await interleave(41, {
      async floor() {
        const run = await floor.startWorker();
        await sleep(GAP_MS);
        return timed(() => run('console.log(1)'));
      },
      plain: ours('console.log(1)'),
      reflective: ours('console.log(typeof window)'),
      codapi: () => sleep(GAP_MS).then(() => timed(runCodapi)),
    });
    const against = (measure, bar, pick) => ratio(measure, bar, rounds, pick, (round) => round.floor);
    return [
      against('Run to first output', 4, ({ plain }) => plain.first),
      against('Run to full result', 4, ({ plain }) => plain.full),
      against('The same, scanning every built-in', null, ({ reflective }) => reflective.full),
      against('Codapi, which has no isolation', null, (round) => round.codapi),
    ];
  },

  async computing({ runner, floor }) {
    const inWorker = (code) => async () => {
      const run = await floor.startWorker();
      await sleep(GAP_MS);
      return run(code);
    };
    // Different text each time, or the frame would reuse its optimised code.
    const inFrame = (code) => () => sleep(GAP_MS).then(() => floor.runInFrame(`${code}//${Math.random()}`));
    const rows = [];
    for (const [measure, bar, code, env, bare] of [
      ['CPU-bound snippet', 1.1, CPU_BOUND, 'worker', inWorker(CPU_BOUND)],
      ['A small loop, entered 30 million times', 1.1, SMALL_LOOPS, 'worker', inWorker(SMALL_LOOPS)],
      ['A million awaits', 1.2, AWAITS, 'worker', inWorker(AWAITS)],
      ['Tight loop under DOM guards', 1.3, TIGHT_LOOP, 'dom', inFrame(TIGHT_LOOP)],
      ['The same, writing to a typed array', 1.3, ARRAY_LOOP, 'dom', inFrame(ARRAY_LOOP)],
    ]) {
      const ours = () =>
        sleep(GAP_MS).then(async () =>
          Number((await runner.run(code, { env, timeoutMs: 30_000 })).output[0].text),
        );
      rows.push(
        ratio(
          measure,
          bar,
          await interleave(15, { ours, bare }),
          (round) => round.ours,
          (round) => round.bare,
        ),
      );
    }
    return rows;
  },

  async deadline({ runner }) {
    // A terminated worker spins on for two seconds.
    const late = () =>
      sleep(2500).then(async () => (await timed(() => runner.run('for (;;);', { timeoutMs: 500 }))) - 500);
    return [
      summary(
        'Deadline to timeout result',
        50,
        (await interleave(7, { late })).map((round) => round.late),
      ),
    ];
  },

  async explaining({ runner }) {
    const part = (n, pad) =>
      `function step${n}(list) {\n  for (const item of list) {\n    console.log(Math.round(item / ${n}), 'left');\n  }\n}\n`.replace(
        /^(?=.)/gm,
        pad,
      );
    const lines = (pad) => Array.from({ length: 40 }, (_, n) => part(n, pad)).join('');
    const texts = {
      'in 40 functions': `${lines('')}step20([1]);`,
      'in one function': `function main() {\n${lines('  ')}  step20([1]);\n}\nmain();`,
    };
    const slips = [
      [/(20\), 'left'\);\n) *}\n/, '$1'],
      ['/ 20)', '/ 20'],
      ["20), 'left'", "20), 'left"],
      ['20),', '20)'],
      ['item / 20', 'itme / 20'],
      ['round(item / 20', 'ruond(item / 20'],
    ];
    await runner.run('loads(');
    const rows = [];
    for (const [name, text] of Object.entries(texts)) {
      const measures = slips.map(
        ([from, to]) =>
          () =>
            sleep(GAP_MS).then(() =>
              timed(async () => {
                if (!(await runner.run(text.replace(from, to))).errors[0].fix)
                  throw new Error(`No repair for ${to}`);
              }),
            ),
      );
      const rounds = await interleave(5, { ...measures });
      rows.push(
        summary(
          `A failed run of 200 lines ${name}, slowest of six slips`,
          100,
          rounds.map((round) => Math.max(...Object.values(round))),
        ),
      );
    }
    const nonsense = await interleave(3, { ms: () => timed(() => runner.run('a b ( "'.repeat(140_000))) });
    return [
      ...rows,
      summary(
        'A failed run of 1 MB of nonsense',
        null,
        nonsense.map(({ ms }) => ms),
      ),
    ];
  },

  async scale({ runner }) {
    const upgrade = (count) => async () => {
      let holder;
      const ms = await timed(async () => (holder = await upgradeSnippets(count)));
      holder.remove();
      await sleep(500);
      return ms;
    };
    const run = (size) => () => sleep(GAP_MS).then(() => timed(() => runner.run(sourceOfSize(size))));
    const rounds = await interleave(5, {
      few: upgrade(50),
      many: upgrade(500),
      small: run(100_000),
      large: run(1_000_000),
    });
    return [
      ratio(
        '500 snippets against 50, time',
        10,
        rounds,
        ({ many }) => many,
        ({ few }) => few,
      ),
      ratio(
        '1 MB of source against 100 KB, time',
        10,
        rounds,
        ({ large }) => large,
        ({ small }) => small,
      ),
    ];
  },

  stepping: measureStepping,

  bareWorkers: ({ floor }) =>
    timed(async () => {
      for (let started = 0; started < 500; started++) await floor.startWorker();
    }),
};

export default async function measure({ data: name }) {
  const runner = createRunner({ previewContainer: document.body });
  for (let warmUps = 0; warmUps < 5; warmUps++) await runner.run('console.log(0)');
  return MEASURES[name]({ runner, floor: await openFloor() });
}
