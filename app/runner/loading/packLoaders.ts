// The sandbox cannot fetch, so the host loads the sandbox's code and hands it over as text.
import { isTyped } from '../../../worker/analysis/dialect.ts';
import type { Job } from '../../../worker/protocol/job.ts';
import { type LibraryName, PACK_NAMES, type PackName, withNeeds } from '../../../worker/protocol/packs.ts';
import { lazy } from './lazy.ts';
import { optional } from './missingParts.ts';

type Loader = () => Promise<{ default: string }>;

export const EXPLANATIONS = 'its explanations';

export const loadFrameScript: Loader = lazy('its sandbox', () => import('script:worker/frame/main.ts'));

export const PACK_LOADERS: Record<PackName, Loader> = {
  files: lazy('its support for files', () => import('script:worker/packs/files/frame/pack.ts')),
  dom: lazy('its DOM environment', () => import('script:worker/packs/dom/frame/pack.ts')),
  modules: lazy('its module loader', () => import('script:worker/packs/modules/frame/pack.ts')),
  typescript: lazy('its TypeScript support', () => import('script:worker/packs/typescript/frame/pack.ts')),
  values: lazy('its inline values', () => import('script:worker/packs/values/frame/pack.ts')),
  questions: lazy('its questions', () => import('script:worker/packs/questions/frame/pack.ts')),
  explain: optional(EXPLANATIONS, () => import('script:worker/packs/explain/frame/pack.ts')),
  timeline: lazy('its recorder', () => import('script:worker/packs/timeline/frame/pack.ts')),
  checks: lazy('its checks', () => import('script:worker/packs/checks/frame/pack.ts')),
};

export const LIBRARY_LOADERS: Record<LibraryName, Loader> = {
  tsc: lazy('its TypeScript compiler', () => import('script:worker/packs/typescript/compiler/tsc.ts')),
  workers: lazy('its support for workers', () => import('script:worker/packs/files/workers/main.ts')),
  assert: lazy('node:assert', () => import('script:worker/packs/checks/nodeAssert/assert.ts')),
};

/** Judged by words alone, so a comment can cost a needless download, but nothing needed is missed. */
export function packsFor(job: Job, code: string): PackName[] {
  const sources = [
    code,
    job.html,
    job.checks ?? '',
    ...job.setup.map((block) => block.code),
    ...Object.values(job.files),
  ];
  const mentions = (words: RegExp): boolean => sources.some((source) => words.test(source));
  const isUsed: Record<PackName, boolean> = {
    // A run asks for it when it fails.
    explain: false,
    values: job.values,
    timeline: job.timeline,
    checks: job.checks !== null,
    questions: job.canAsk && mentions(/prompt|confirm/),
    files: mentions(/fetch|Request|Worker/),
    dom: job.env === 'dom',
    modules: mentions(/\b(import|export)\b/) || (job.env === 'dom' && mentions(/\bmodule\b/i)),
    typescript: [undefined, ...Object.keys(job.files)].some((file) => isTyped(file, job)),
  };
  return withNeeds(PACK_NAMES.filter((name) => isUsed[name]));
}
