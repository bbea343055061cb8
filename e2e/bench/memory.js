// The measures of memory, which need a driver to collect garbage and to count workers.
import { interleave, ratio, sleep } from './rounds.js';
import { lapsOver } from './stepping.js';

async function heapMB(page, target = page) {
  const session = await page.context().newCDPSession(target);
  for (let passes = 0; passes < 3; passes++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize = 0 } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return (usedSize + embedderHeapUsedSize) / 1e6;
}

export async function measureMemory(inNewPage) {
  async function growth(page, work, target) {
    const before = await heapMB(page, target);
    await page.evaluate(work);
    await sleep(500);
    return (await heapMB(page, target)) - before;
  }

  const snippets = (count) => () =>
    inNewPage((page) => growth(page, `upgradeSnippets(${count}).then(() => {})`));
  const source = (size) => () =>
    inNewPage(async (page) => {
      // Ten runs kept alive, so that what they hold stands out from the frame's own variation.
      const keepTen = (chars) =>
        `Promise.all(Array.from({ length: 10 }, () => createRunner().run(sourceOfSize(${chars}), { keepAlive: true, timeoutMs: 60000 }))).then(() => {})`;
      await page.evaluate(keepTen(1000));
      return growth(page, keepTen(size), page.frames()[1]);
    });
  const record = (laps) => () =>
    inNewPage(async (page) => {
      const keep = (count) =>
        `createRunner().run(${JSON.stringify(lapsOver(1000, count))}, { timeline: true }).then((result) => void (window.kept${count} = result))`;
      await page.evaluate(keep(10));
      return growth(page, keep(laps));
    });
  const rounds = await interleave(3, {
    brief: record(3000),
    lengthy: record(30_000),
    few: snippets(50),
    many: snippets(500),
    small: source(100_000),
    large: source(1_000_000),
  });

  const churn = await inNewPage(async (page) => {
    const value = await growth(page, async () => {
      const runner = window.createRunner();
      for (let runs = 0; runs < 800; runs++) await runner.run(`console.log({ runs: ${runs} })`);
      runner.dispose();
      for (let mounts = 0; mounts < 200; mounts++) {
        const holder = await window.upgradeSnippets(1);
        await holder.firstChild.run();
        holder.remove();
      }
    });
    await sleep(3000);
    return [
      { measure: 'Host heap after 1,000 runs and 200 mounts', bar: 5, value, unit: 'MB', detail: 'growth' },
      {
        measure: 'Frames and workers left after that',
        bar: 0,
        value: page.frames().length - 1 + page.workers().length,
        unit: '',
        detail: '',
      },
    ];
  });
  return [
    ratio(
      '500 snippets against 50, heap',
      10,
      rounds,
      ({ many }) => many,
      ({ few }) => few,
      'MB',
    ),
    ratio(
      '1 MB of source against 100 KB, frame’s heap',
      10,
      rounds,
      ({ large }) => large,
      ({ small }) => small,
      'MB',
    ),
    ratio(
      'Recording 100,000 moments against 10,000, heap',
      12,
      rounds,
      ({ lengthy }) => lengthy,
      ({ brief }) => brief,
      'MB',
    ),
    ...churn,
  ];
}
