import recorderScript from 'script:worker/packs/values/realm/recorder.ts';
import type { Build, Pack, PackRun } from '../../../frame/pack.ts';
import { printSnapshot } from '../../../frame/text/print.ts';
import type { InlineValue } from '../../../protocol/results.ts';
import type { Recorded } from '../wire.ts';
import { markValues } from './valuePass.ts';

const MAX_VALUE_CHARS = 500;

function begin(build: Build): PackRun<Recorded> {
  if (!build.job.values) return {};
  const byLine = new Map<number, InlineValue & { order: number }>();
  return {
    passes: { observe: (role) => (role === 'main' ? markValues : undefined) },
    realmPart: (isFirst) => (isFirst ? { source: recorderScript, data: null } : undefined),
    /** A line with several statements shows the one reached last, and how often the busiest was. */
    receive(recorded) {
      const changed = new Map<number, InlineValue & { order: number }>();
      for (const { site, value, count, order } of recorded) {
        const line = build.program.placeOfSite(site)?.line;
        if (line === undefined) continue;
        const known = byLine.get(line);
        const isLatest = !known || known.order <= order;
        const text = isLatest ? printSnapshot(value, 2).slice(0, MAX_VALUE_CHARS) : known.text;
        const merged = {
          line,
          text,
          ...(build.job.details && { snapshot: isLatest ? value : known.snapshot }),
          count: Math.max(count, known?.count ?? 0),
          order: Math.max(order, known?.order ?? 0),
        };
        byLine.set(line, merged);
        changed.set(line, merged);
      }
      build.report({ type: 'values', values: [...changed.values()] });
    },
  };
}

const pack: Pack<Recorded> = { begin };

export default pack;
