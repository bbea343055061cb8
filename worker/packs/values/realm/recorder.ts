// Keeps each site's last value and count inside the realm.
import type { Snapshot } from '../../../protocol/values.ts';
import { SafeMap, append, isObject } from '../../../realm/intrinsics.ts';
import type { Extension } from '../../../realm/run/packServices.ts';
import type { Recorded, ValueHooks } from '../wire.ts';

/** The first hits are sent one by one, since a hang may follow any of them. */
const EAGER_HITS = 500;
const FLUSH_MS = 100;
/** Once copying objects has cost this much, they are copied only when sent. */
const COPY_BUDGET_MS = 250;

interface Seen {
  value: unknown;
  copy: Snapshot | null;
  count: number;
  order: number;
}

const recorder: Extension<null, ValueHooks, Recorded> = (services, _, tell) => {
  const seen = new SafeMap<number, Seen>();
  let hits = 0;
  let flushedHits = 0;
  let flushedAt = 0;
  let copyingMs = 0;
  let isFlushDue = false;

  function flush(): void {
    if (services.replay.isReplaying) return;
    const values: Recorded = [];
    seen.forEach(({ value, copy, count, order }, site) => {
      if (order > flushedHits)
        append(values, { site, value: copy ?? services.snapshot(value), count, order });
    });
    flushedHits = hits;
    flushedAt = services.now();
    if (values.length > 0) tell(values);
  }

  function copyOf(value: unknown): Snapshot | null {
    if (!isObject(value) || copyingMs > COPY_BUDGET_MS) return null;
    const start = services.now();
    const copy = services.snapshot(value);
    copyingMs += services.now() - start;
    return copy;
  }

  services.hooks.value = <T>(site: number, value: T): T => {
    const record = seen.get(site);
    const copy = copyOf(value);
    if (record) {
      record.value = value;
      record.copy = copy;
      record.count++;
      record.order = ++hits;
    } else seen.set(site, { value, copy, count: 1, order: ++hits });

    if (hits <= EAGER_HITS || (hits % 1024 === 0 && services.now() - flushedAt > FLUSH_MS)) flush();
    else if (!isFlushDue) {
      isFlushDue = true;
      services.setTimer(() => {
        isFlushDue = false;
        flush();
      }, FLUSH_MS);
    }
    return value;
  };
  services.on('beforeDone', flush);
  services.onHalt(flush);
};

export default recorder;
