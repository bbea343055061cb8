import { jobOf } from './options.ts';
import { PACK_LOADERS, packsFor } from './packLoaders.ts';
import type { RunOptions } from './types.ts';

/** Fetches the parts of the sandbox that such a run would need. */
export const prefetch = (code: string, options: RunOptions): Promise<unknown> =>
  Promise.all(packsFor(jobOf(code, options), code).map((name) => PACK_LOADERS[name]()));
