import { useSyncExternalStore } from 'react';
import type { Store } from './store.ts';

/** A store's state. The component is drawn again at every change to it. */
export const useStore = <State>(store: Store<State>): State =>
  useSyncExternalStore(store.subscribe, store.get);

/** One member of it, for a component that should not be drawn again for the others. */
export const useMember = <State, Key extends keyof State>(store: Store<State>, key: Key): State[Key] =>
  useSyncExternalStore(store.subscribe, () => store.get()[key]);
