// The files in dist/ that are made from the source, and are no bundle.
import type { Plugin } from 'vite';
import { ENDING_HINTS } from '../app/runner/run/endings.ts';
import { sandboxPage } from '../app/runner/sandbox/sandboxPage.ts';
import { STEP_TEXTS } from '../app/stepper/texts.ts';
import { LINTS } from '../worker/analysis/lint/rule.ts';
import { LOOP_HINTS } from '../worker/frame/compile/loops/loopWatch.ts';
import { HINTS } from '../worker/packs/explain/frame/hints.ts';
import { FIXES } from '../worker/packs/explain/frame/repairs.ts';
import { bundleScript } from './sandboxScripts.ts';
// Each rule adds its messages as it loads.
import '../worker/analysis/lint/index.ts';
import '../worker/packs/explain/frame/pack.ts';

const ENGLISH = {
  ...HINTS.labels,
  ...LOOP_HINTS,
  ...ENDING_HINTS,
  ...FIXES.labels,
  ...LINTS.labels,
  ...Object.fromEntries(Object.entries(STEP_TEXTS).map(([key, text]) => [`step-${key}`, text])),
};

export const staticFiles: Plugin = {
  name: 'playpen:static-files',
  async generateBundle() {
    const boot = await bundleScript('worker/frame/boot.ts');
    this.emitFile({ type: 'asset', fileName: 'sandbox.html', source: sandboxPage(boot) });
    this.emitFile({ type: 'asset', fileName: 'hints.json', source: JSON.stringify(ENGLISH, null, 2) });
  },
};
