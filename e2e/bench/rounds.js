export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Takes each measure once a round, in an order that rotates, and gives every round's readings. */
export async function interleave(rounds, measures) {
  const names = Object.keys(measures);
  const readings = [];
  for (let round = 0; round < rounds; round++) {
    const reading = {};
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      reading[name] = await measures[name]();
    }
    readings.push(reading);
  }
  return readings;
}

/** The median of the rounds' ratios, with the two medians for scale. */
export function ratio(measure, bar, readings, ours, base, unit = 'ms') {
  const of = (pick) => median(readings.map(pick));
  return {
    measure,
    bar,
    value: of((round) => ours(round) / base(round)),
    unit: 'x',
    detail: `${of(ours).toFixed(1)} against ${of(base).toFixed(1)} ${unit}`,
  };
}

export const summary = (measure, bar, readings) => ({
  measure,
  bar,
  value: median(readings),
  unit: 'ms',
  detail: `worst ${Math.max(...readings).toFixed(1)} ms`,
});
