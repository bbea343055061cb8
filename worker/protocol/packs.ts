// The parts of the sandbox that the host sends only when they are needed.

/**
 * The parts of the sandbox that load only for the runs that use them, each with the packs that it needs.
 * Within a phase their passes run in this order, and their parts start in the realm in this order.
 */
export const PACKS = {
  typescript: { needs: [] },
  /** Before all that run in the realm, which must find the recorded clocks in place. */
  questions: { needs: [] },
  /** After `questions`, so that its `fetch` is asked first. */
  files: { needs: [] },
  dom: { needs: ['files'] },
  modules: { needs: [] },
  /** It answers a suite's imports through the loader, and shows it the learner's exports. */
  checks: { needs: ['modules'] },
  timeline: { needs: [] },
  /** After `timeline`, so that its wraps go around the recorder's. */
  values: { needs: [] },
  explain: { needs: [] },
} as const;

export type PackName = keyof typeof PACKS;
export const PACK_NAMES = Object.keys(PACKS) as PackName[];

/** These and all that they need, in order. */
export function withNeeds(names: PackName[]): PackName[] {
  const needed = new Set(names);
  for (const name of needed) for (const other of PACKS[name].needs) needed.add(other);
  return PACK_NAMES.filter((name) => needed.has(name));
}

/** Scripts that a pack asks for when a source's syntax calls for them, and runs itself. */
export const LIBRARY_NAMES = ['tsc', 'assert', 'workers'] as const;
export type LibraryName = (typeof LIBRARY_NAMES)[number];
