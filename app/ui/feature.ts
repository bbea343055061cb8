import { useEffect } from 'react';
import { optional } from '../runner/loading/missingParts.ts';
import { Store } from './store.ts';
import { useMember } from './useStore.ts';

/**
 * A part of the interface that loads when it is first wanted. Gives a hook, which returns the module once that has
 * come. `what` completes "Playpen could not load …", which a notice says if it does not come.
 */
export function feature<Module>(
  what: string,
  load: () => Promise<Module>,
): (isWanted: boolean) => Module | undefined {
  const arrived = new Store<{ module?: Module }>({});
  const loadOnce = optional(what, load, (module) => arrived.set({ module }));
  return function useFeature(isWanted) {
    const module = useMember(arrived, 'module');
    useEffect(() => {
      if (isWanted && !module) loadOnce().catch(() => null);
    }, [isWanted, module]);
    return module;
  };
}
