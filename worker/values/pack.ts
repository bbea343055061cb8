import recorderScript from 'script:worker/values/recorder.ts';
import type { Pack } from '../frame/packs.ts';
import { markValues } from './valuePass.ts';

const pack: Pack = {
  begin: ({ job }) => ({
    pass: (role) => (job.values && role === 'main' ? markValues : undefined),
    extend(step, isFirst) {
      if (job.values && isFirst) step.extensions.push({ source: recorderScript, data: null });
    },
  }),
};

export default pack;
