import type { FollowUp } from '../../worker/protocol/job.ts';
import { checkOptions, checkSource, cloneOf, isName, jobOf } from './run/options.ts';
import { openingJob } from './run/siteOptions.ts';
import type { Settled } from './run/pendingResult.ts';
import { policyFor } from './sandbox/policy.ts';
import { joinPool, pooledFrame } from './sandbox/pool.ts';
import { Preview } from './sandbox/preview.ts';
import { Run } from './run/run.ts';
import type { RoundOptions, Runner, RunnerOptions } from './types.ts';

/** Makes a runner, and starts warming the sandbox for its first run. */
export function createRunner({ sandboxUrl: givenUrl, previewContainer }: RunnerOptions = {}): Runner {
  if (givenUrl !== undefined && typeof givenUrl !== 'string' && !(givenUrl instanceof URL)) {
    throw new TypeError('The option "sandboxUrl" must be a string or a URL');
  }
  if (previewContainer != null && typeof previewContainer.append !== 'function') {
    throw new TypeError('The option "previewContainer" must be an element');
  }
  const sandboxUrl = givenUrl ? new URL(givenUrl, document.baseURI).href : undefined;
  const leavePool = joinPool();
  let current: Run | null = null;
  let disposed = false;
  const preview = new Preview(previewContainer ?? undefined, sandboxUrl);

  const warmUp = (): unknown => pooledFrame(policyFor({ env: 'worker', allow: [], imports: {} }), sandboxUrl);
  warmUp();

  function follow(followUp: FollowUp, options: RoundOptions): Promise<Settled> {
    checkOptions(options);
    if (disposed) throw new Error('This runner has been disposed');
    if (!current) throw new Error(`${followUp.type}() needs an earlier run made with keepAlive: true`);
    return current.follow(followUp, options);
  }

  return {
    async run(code, options = {}) {
      if (disposed) throw new Error('This runner has been disposed');
      const job = jobOf(code, options);
      const opening = openingJob(job, options);
      current?.end('run');
      preview.close();
      // Its sentinel serves the previews too, and may have gone in a restart.
      if (job.env === 'dom') warmUp();
      const stage =
        job.env === 'dom' ? preview.stageFor(job) : { open: () => pooledFrame(policyFor(job), sandboxUrl) };
      current = new Run({ home: job, opening }, options, stage);
      return (await current.result).result;
    },

    async evaluate(code, options = {}) {
      checkSource('The source', code);
      return (await follow({ type: 'evaluate', code }, options)).result;
    },

    async call(name, args = [], options = {}) {
      if (!isName(name))
        throw new TypeError(`call() needs the name of a top-level function, not ${JSON.stringify(name)}`);
      if (!Array.isArray(args)) throw new TypeError('call() takes its arguments as an array');
      const { result, returned } = await follow(
        { type: 'call', name, args: cloneOf('An argument', args) as unknown[] },
        options,
      );
      if (returned?.ok) return returned.value;
      const failure = returned ??
        result.errors.at(-1) ?? { name: 'AbortError', message: `The call to ${name}() was stopped` };
      throw Object.assign(new Error(failure.message), { name: failure.name });
    },

    stop: () => current?.end('stop'),

    dispose() {
      if (disposed) return;
      disposed = true;
      current?.end('dispose');
      current = null;
      preview.close();
      leavePool();
    },
  };
}
