// The parts that did not arrive and that Playpen goes on without. The interface tells the reader of them.
import { lazy } from './lazy.ts';

export interface MissingPart {
  error: Error;
  retry(): Promise<unknown>;
}

export const missingParts = new Map<string, MissingPart>();
/** Each is told the name of a part that has failed or arrived. */
export const partWatchers = new Set<(what: string) => void>();

/** With no `part`, it is missing no more. */
export function setMissing(what: string, part?: MissingPart): void {
  if (part) missingParts.set(what, part);
  else if (!missingParts.delete(what)) return;
  for (const watcher of partWatchers) watcher(what);
}

/** Gives the function that stops it. */
export function onLateArrival(listener: () => void): () => void {
  const watcher = (what: string): unknown => missingParts.has(what) || listener();
  partWatchers.add(watcher);
  return () => void partWatchers.delete(watcher);
}

/** As `lazy`, for a part whose failure would otherwise go unseen. */
export function optional<T>(
  what: string,
  load: () => Promise<T>,
  onArrival?: (part: T) => void,
): () => Promise<T> {
  const loadOnce = lazy(what, load);
  return function retry(): Promise<T> {
    const loading = loadOnce();
    loading.then(
      (part) => {
        onArrival?.(part);
        setMissing(what);
      },
      (error: Error) => setMissing(what, { error, retry }),
    );
    return loading;
  };
}
