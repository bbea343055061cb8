import type { Job } from '../protocol/job.ts';
import type { FromRealm, RealmTraits } from '../wire/messages.ts';

/** A place that will run one snippet. */
export interface Realm {
  port: MessagePort;
  traits: RealmTraits;
  /** A page's line to the host; see the `signals` event. */
  signals?: MessagePort;
  focus?(): void;
  close(): void;
}

export interface RealmSource {
  /** Resolves with null if the caller stopped wanting one while it started. */
  take(isWanted: () => boolean, job: Job): Promise<Realm | null>;
  /** A hint that now is a good moment for background work. */
  relax?(): void;
  /** A page cannot be terminated; it guards itself, and stays on show when its run has stopped. */
  isPage: boolean;
}

export function whenReady(port: MessagePort): Promise<RealmTraits> {
  return new Promise((resolve) => {
    port.onmessage = ({ data }: MessageEvent<FromRealm>) => data.type === 'ready' && resolve(data.traits);
  });
}
