// The sandbox cannot fetch, so the host loads the sandbox's code and hands it over as text.
import { type Job, type LibraryName, type PackName, isTyped } from '../../worker/protocol.ts';
import { lazy } from './lazy.ts';
import { optional } from './missingParts.ts';
import { mayHaveStructure } from './structure.ts';

type Loader = () => Promise<{ default: string }>;

export const EXPLANATIONS = 'its explanations';

export const loadFrameScript: Loader = lazy('its sandbox', () => import('script:worker/frame/main.ts'));

export const PACK_LOADERS: Record<PackName, Loader> = {
  structure: lazy('its sandbox', () => import('script:worker/packs/structure/frame/pack.ts')),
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
  assert: lazy('node:assert', () => import('script:worker/packs/checks/nodeAssert/assert.ts')),
};

/** Judged by words alone, so a comment can cost a needless download, but nothing needed is missed. */
export function packsFor(job: Job, code: string): PackName[] {
  const sources = [code, job.html, job.checks ?? '', ...job.setup.map((block) => block.code)];
  const needs: Record<PackName, boolean> = {
    // A run asks for it when it fails.
    explain: false,
    structure: sources.some(mayHaveStructure),
    values: job.values,
    timeline: job.timeline,
    checks: job.checks !== null,
    questions:
      job.canAsk && [...sources, ...Object.values(job.files)].some((source) => /prompt|confirm/.test(source)),
    dom: job.env === 'dom',
    modules: sources.some((source) => /\b(import|export)\b/.test(source)) || /type=\W?module/i.test(job.html),
    typescript: [undefined, ...Object.keys(job.files)].some((file) => isTyped(job, file)),
  };
  // The others count on it.
  needs.structure ||= Object.values(needs).includes(true);
  return (Object.keys(needs) as PackName[]).filter((name) => needs[name]);
}
