// npm run bench [-- GROUP...]. docs/performance.md explains each measure.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureChromium } from '../support/browsers.js';
import { inEngine } from '../support/driverless.js';
import { ROOT } from '../support/server.js';
import { measureCold } from './cold.js';
import { withDriver } from './driven.js';
import { measureMemory } from './memory.js';
import { measureTasks } from './tasks.js';
import { interleave, ratio, timed } from './rounds.js';

const inPage = (name) => () =>
  inEngine('chromium', '/e2e/bench/timing.js', { data: name, silenceMs: 600_000 });

async function measureCheck() {
  const folder = mkdtempSync(join(tmpdir(), 'playpen-bench-'));
  const fences = Array.from(
    { length: 500 },
    (_, at) => `\`\`\`js run\nconsole.log([${at}].map((n) => n + 1)); // => [${at + 1}]\n\`\`\`\n`,
  );
  writeFileSync(join(folder, 'lesson.md'), fences.join('\n'));
  const check = () =>
    timed(() =>
      execFileSync(
        process.execPath,
        [`${ROOT}/dist/node/cli.js`, 'check', folder, '--browser', ensureChromium()],
        { stdio: 'pipe' },
      ),
    );
  const rounds = await interleave(3, { check, bare: inPage('bareWorkers') });
  rmSync(folder, { recursive: true });
  return [
    ratio(
      'playpen check on 500 snippets',
      2,
      rounds,
      (round) => round.check / 1000,
      (round) => round.bare / 1000,
      's',
    ),
  ];
}

const GROUPS = {
  cold: () => withDriver(measureCold),
  latency: inPage('latency'),
  computing: inPage('computing'),
  deadline: inPage('deadline'),
  stalls: () => inEngine('chromium', '/e2e/bench/stalls.js', { silenceMs: 600_000 }),
  folders: () => inEngine('chromium', '/e2e/bench/folders.js', { silenceMs: 600_000 }),
  explaining: inPage('explaining'),
  stepping: inPage('stepping'),
  tasks: () => withDriver(measureTasks),
  scale: inPage('scale'),
  memory: () => withDriver(measureMemory),
  check: measureCheck,
};

console.log('| measure | result | bar | |\n|---|---|---|---|');
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS)) {
  for (const { measure, value, unit, bar, detail } of await GROUPS[name]()) {
    console.log(
      `| ${measure} | ${+value.toFixed(2)} ${unit} | ${bar === null ? '' : `${bar} ${unit}${value > bar ? ', missed' : ''}`} | ${detail} |`,
    );
  }
}
