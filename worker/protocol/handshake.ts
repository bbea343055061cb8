// The only messages that are sent between windows rather than over private ports.
import type { Job } from './job.ts';

/** Raised whenever the handshake changes, so that a stale sandbox.html is refused by name. */
export const HANDSHAKE_VERSION = 1;

/** Frame to host, once it has loaded with an opaque origin. */
export interface Hello {
  playpen: 'hello';
  version: number;
}

/**
 * Host to frame, with three ports: commands, reports, and one for a sentinel. That is a worker which
 * answers any message, and so shows that the process lives while the frame is too busy to.
 */
export interface Boot {
  playpen: 'boot';
  version: number;
  policy: string;
  source: string;
  env: Job['env'];
}

/** Frame to host: whether the frame can run code under the policies that apply to it. */
export interface Booted {
  playpen: 'booted';
  failure: string | null;
}
