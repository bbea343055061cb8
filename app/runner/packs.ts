// The sandbox cannot fetch, so the host loads the sandbox's code and hands it over as text.
import type { Job, PackName } from '../../worker/protocol.ts';
import { lazy } from './lazy.ts';

type Loader = () => Promise<{ default: string }>;

export const loadFrameScript: Loader = lazy('its sandbox', () => import('script:worker/frame/main.ts'));

export const PACK_LOADERS: Partial<Record<PackName, Loader>> = {};

export function packsFor(_job: Job, _code: string): PackName[] {
  return [];
}
