// A project in localStorage. Each has a key of its own, so that two tabs never write one list over each other.
// It is a draft of format 1 with a `project` member, so a draft needs no copying, for which there may be no room.
import { fingerprint, readStored, storedKeys, writeStored } from '../../ui/storage.ts';
import { EXAMPLES, exampleFragment } from '../examples.ts';
import { type Workspace, firstLineOf } from '../../playpen/share/workspace.ts';
import { DRAFT_NAME, LINK_NAME, copyName } from './names.ts';
import { type Work, readWork } from './work.ts';

const DRAFT_VERSION = 1;
const PROJECT_VERSION = 1;
const PREFIX = 'playpen:draft';
/** How much of its first line tells one nameless project from another. */
const NAME_HINT_CHARS = 24;

/** The project that the playground's bare address opens. */
export const DRAFT_ID = '';

export interface Project {
  id: string;
  name: string;
  workspace: Work;
  /** What Reset goes back to: the fragment of a link or an example, '' for the welcome code, or null for nothing. */
  start: string | null;
  /** In milliseconds since 1970; 0 if unknown. */
  madeAt: number;
  savedAt: number;
  /** Counts the writes, so that a tab can tell when another has written without seeing its own. */
  revision: number;
  /** Deleted, or kept from before a reset. */
  isRemoved: boolean;
}

export const keyOf = (id: string): string => (id === DRAFT_ID ? PREFIX : `${PREFIX}:${id}`);

/** Where its code's own `localStorage` is kept. */
export const storageKeyOf = (id: string): string => `playpen:storage:${id}`;

export function idOf(key: string): string | undefined {
  if (key === PREFIX) return DRAFT_ID;
  return key.startsWith(`${PREFIX}:`) ? key.slice(PREFIX.length + 1) : undefined;
}

/** Also those that cannot be read, which must not be written over. */
export const storedIds = (): string[] => storedKeys(PREFIX).flatMap((key) => idOf(key) ?? []);

/** A draft without a `project` is the reader's own, or an edit whose id is the hash of its link or example. */
function originOfDraft(id: string, workspace: Workspace): Pick<Project, 'name' | 'start'> {
  if (id === DRAFT_ID) return { name: DRAFT_NAME, start: '' };
  for (const [exampleId, { title }] of Object.entries(EXAMPLES)) {
    const start = exampleFragment(exampleId);
    if (fingerprint(start) === id) return { name: copyName(title), start };
  }
  return { name: `${copyName(LINK_NAME)}: ${firstLineOf(workspace).slice(0, NAME_HINT_CHARS)}`, start: null };
}

const countIn = (value: unknown): number => (Number.isSafeInteger(value) ? (value as number) : 0);

export function readProject(id: string): Project | undefined {
  const stored = Object(readStored(keyOf(id))) as Record<string, unknown>;
  const workspace = stored.version === DRAFT_VERSION ? readWork(stored) : null;
  if (!workspace) return undefined;
  const { version, name, start, madeAt, savedAt, revision, isRemoved } = Object(stored.project) as Record<
    string,
    unknown
  >;
  const origin =
    version === PROJECT_VERSION && typeof name === 'string'
      ? { name, start: typeof start === 'string' ? start : null }
      : originOfDraft(id, workspace);
  return {
    id,
    workspace,
    ...origin,
    madeAt: countIn(madeAt),
    savedAt: countIn(savedAt),
    revision: countIn(revision),
    isRemoved: isRemoved === true,
  };
}

/** Returns whether it worked. */
export const writeProject = ({ id, workspace, ...project }: Project): boolean =>
  writeStored(keyOf(id), {
    version: DRAFT_VERSION,
    ...workspace,
    project: { version: PROJECT_VERSION, ...project },
  });

export function eraseProject(id: string): void {
  writeStored(keyOf(id), null);
  writeStored(storageKeyOf(id), null);
}

export const isCopyOf = ({ id, start }: Project, fragment: string): boolean =>
  start === fragment || id === fingerprint(fragment);

/** Whether it began as the reader's own, and not as a link or an example. A draft of a link has neither start nor date. */
export const isOwnWork = ({ start, madeAt }: Project): boolean =>
  start === '' || (start === null && madeAt > 0);
