// Records a run, step by step, for the host to move through afterwards.
import recorderScript from 'script:worker/packs/timeline/realm/main.ts';
import type { Pass, PassContext } from '../../../frame/compile/pass.ts';
import type { Build, Pack, PackRun, Role } from '../../../frame/pack.ts';
import type { Recorded, RecorderData } from '../wire.ts';
import { Plan } from './plan.ts';
import { recorderHook } from './recorderHook.ts';
import { markSteps } from './recordPass.ts';

const MAX_CHARS = 100_000;

/** What is not on show, such as setup, is stepped over. */
const RECORDED: Role[] = ['main', 'file', 'script'];

function begin({ job, program, report }: Build): PackRun<Recorded> {
  if (!job.timeline) return {};
  const plan = new Plan();
  const unfinished = new WeakMap<PassContext, () => void>();
  let isSent = false;

  const observe: Pass = (context) => {
    if (context.tree.text.length > MAX_CHARS) plan.isIncomplete = true;
    else unfinished.set(context, markSteps(context, plan, program.outerNames));
  };

  return {
    passes: {
      observe: (role) => (!isSent && RECORDED.includes(role) ? observe : undefined),
      linked: () => (context) => unfinished.get(context)?.(),
    },
    realmPart() {
      if (isSent) return undefined;
      const { steps, scopes, hasJobs, hasGenerators, isIncomplete } = plan;
      const data: RecorderData = {
        steps,
        scopes,
        hasJobs,
        hasGenerators,
        isIncomplete,
        maxStretchMs: Math.min(job.busyMs, job.timeoutMs) / 2,
        hasQuietSetup: job.setup.some(({ quiet }) => quiet),
        entryMark: `${recorderHook({ hooks: program.hooksName }, 'enter')}(`,
      };
      isSent = true;
      return { source: recorderScript, data };
    },
    receive: ({ isFirst, ...chunk }) =>
      report({
        type: 'recorded',
        chunk: { ...chunk, ...(isFirst && { plan: plan.describe((site) => program.placeOfSite(site)) }) },
      }),
  };
}

const pack: Pack<Recorded> = { begin };

export default pack;
