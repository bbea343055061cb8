// Without its extras a playpen still edits, saves, runs and prints; the rest appears when they arrive.
import { useSyncExternalStore } from 'react';
import { lazy } from '../runner/lazy.ts';
import { LABELS } from './labels.ts';
import { addStyles } from './shadow.ts';
import { Store } from './store.ts';

export type Extras = typeof import('./extras.ts').default;

const arrived = new Store<{ extras?: Extras }>({});
const importExtras = lazy('the rest of its interface', () => import('./extras.ts'));

export function provideExtras(extras: Extras): Extras {
  if (arrived.get().extras) return extras;
  addStyles(extras.css);
  Object.assign(LABELS, extras.EXTRA_LABELS);
  arrived.set({ extras });
  return extras;
}

export const loadExtras = async (): Promise<Extras> => provideExtras((await importExtras()).default);

export const useExtras = (): Extras | undefined =>
  useSyncExternalStore(arrived.subscribe, arrived.get).extras;

/** Acts at once if it can, so that a click's rights still hold. A failure is shown by `MissingExtras`. */
export function withExtras(act: (extras: Extras) => unknown): void {
  const { extras } = arrived.get();
  if (extras) act(extras);
  else loadExtras().then(act, () => null);
}
