// The host's longest task while a snippet misbehaves, read from a trace of its main thread.
import { interleave, median, sleep } from './rounds.js';

export async function measureTasks(inNewPage, browser) {
  const longestDuring = (code) => () =>
    inNewPage(async (page) => {
      await page.evaluate('upgradeSnippets(1).then(({ firstChild }) => (window.element = firstChild).run())');
      await sleep(500);
      await browser.startTracing(page, {
        categories: ['disabled-by-default-devtools.timeline', 'blink.user_timing'],
      });
      await page.evaluate(
        (text) => (
          performance.mark('host'),
          Object.assign(window.element, { code: text })
            .run()
            .then(() => {})
        ),
        code,
      );
      await sleep(500);
      const { traceEvents } = JSON.parse(await browser.stopTracing());
      const { pid, tid } = traceEvents.find(({ name }) => name === 'host');
      return (
        traceEvents.reduce(
          (most, event) =>
            event.name === 'RunTask' && event.pid === pid && event.tid === tid
              ? Math.max(most, event.dur ?? 0)
              : most,
          0,
        ) / 1000
      );
    });
  const rounds = await interleave(7, {
    loop: longestDuring('for (;;);'),
    flood: longestDuring('for (let i = 0; ; i++) console.log("line", i, { i })'),
  });
  return ['loop', 'flood'].map((name) => {
    const readings = rounds.map((round) => round[name]);
    return {
      measure: `Host’s longest task in any round, endless ${name}`,
      bar: 50,
      value: Math.max(...readings),
      unit: 'ms',
      detail: `median ${median(readings).toFixed(1)} ms`,
    };
  });
}
