// The timeline's measures: how recording grows, and how soon a moment is on screen.
import { interleave, ratio, sleep, summary, timed } from './rounds.js';

/** About 3.3 moments for each lap. */
export const lapsOver = (items, laps) => `const list = Array(${items}).fill(0);
function add(at, n) { list[at] += n; }
for (let i = 0; i < ${laps}; i++) if (i % 10 === 0) add(i % ${items}, i);`;

export async function measureStepping({ runner }) {
  const record = (code) => () =>
    sleep(250).then(() =>
      timed(async () => {
        if ((await runner.run(code, { timeline: true })).timeline.truncated)
          throw new Error('The record was cut short');
      }),
    );
  await record('0')();
  const rounds = await interleave(7, {
    few: record(lapsOver(1000, 3000)),
    many: record(lapsOver(1000, 30_000)),
    short: record(lapsOver(10, 30_000)),
  });

  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML = '<js-playpen step><pre></pre></js-playpen>';
  holder.querySelector('pre').textContent =
    `const people = Array.from({ length: 60 }, (_, id) => ({ id, tags: [id] }));\n${lapsOver(1000, 30_000)}`;
  holder.scrollIntoView();
  const slider = () => holder.firstChild.shadowRoot?.querySelector('[type=range]');
  while (!(slider()?.max > 95_000)) await sleep(100);
  await sleep(1000);
  const leaps = [];
  for (let leap = 1; leap <= 42; leap++) {
    await new Promise(requestAnimationFrame);
    leaps.push(
      await timed(async () => {
        slider().value = (leap * 7919 * 5) % slider().max;
        slider().dispatchEvent(new Event('input', { bubbles: true }));
        await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
      }),
    );
  }
  holder.remove();
  return [
    ratio(
      'Recording 100,000 moments against 10,000, time',
      12,
      rounds,
      ({ many }) => many,
      ({ few }) => few,
    ),
    ratio(
      'The same loop over 1,000 items against 10',
      null,
      rounds,
      ({ many }) => many,
      ({ short }) => short,
    ),
    summary('A leap among 100,000 moments, until painted', 50, leaps.slice(1)),
    summary('The first leap, from an empty diagram to a full one', 50, leaps.slice(0, 1)),
  ];
}
