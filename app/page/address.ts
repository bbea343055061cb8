// What the playground's address names: one of the reader's projects, an example or a link.
import { EXAMPLES, WELCOME, exampleFragment } from './examples.ts';
import { LINK_NAME, DRAFT_NAME, copyName } from './projects/names.ts';
import type { Shelf } from './projects/shelf.ts';
import { DRAFT_ID, type Project, isOwnWork } from './projects/stored.ts';
import { decodeShare, isShareFragment } from '../playpen/share/share.ts';
import { type Shared, sameWorkspace, workspaceOf } from '../playpen/share/workspace.ts';

const PROJECT_PREFIX = '#project.';

export const EMPTY = workspaceOf('');

export interface Opened {
  /** Null for a link, an example or the welcome code that the reader has not edited. */
  project: Project | null;
  /** As a project's `start`. */
  start: string | null;
  /** The code that `start` names. */
  original: Shared;
}

export const projectFragment = ({ id, isRemoved }: Project): string =>
  id === DRAFT_ID && !isRemoved ? '' : PROJECT_PREFIX + id;

const exampleAt = (fragment: string): (typeof EXAMPLES)[string] | undefined =>
  Object.entries(EXAMPLES).find(([id]) => exampleFragment(id) === fragment)?.[1];

/** For the project that an edit makes of it. */
export function nameForEditOf(start: string | null): string {
  return start ? copyName(exampleAt(start)?.title ?? LINK_NAME) : DRAFT_NAME;
}

async function codeAt(start: string | null): Promise<Shared> {
  if (start === null) return EMPTY;
  if (start === '') return WELCOME;
  return exampleAt(start)?.workspace ?? decodeShare(start);
}

async function opened(project: Project): Promise<Opened> {
  return { project, start: project.start, original: await codeAt(project.start).catch(() => EMPTY) };
}

/** The draft; or else the latest project that began as the reader's own; or else the welcome code. */
export async function openHome(shelf: Shelf): Promise<Opened> {
  const { recent } = shelf;
  const home = recent.find(({ id }) => id === DRAFT_ID) ?? recent.find(isOwnWork);
  return home ? opened(home) : { project: null, start: '', original: WELCOME };
}

/** Rejects with a message for the reader. */
export async function openFragment(fragment: string, shelf: Shelf): Promise<Opened> {
  if (fragment.startsWith(PROJECT_PREFIX)) {
    const project = shelf.find(fragment.slice(PROJECT_PREFIX.length));
    if (project) return opened(project);
    throw new Error(
      'This address names a project that is not in this browser. Only Share makes a link for others.',
    );
  }
  const isLink = isShareFragment(fragment);
  if (!isLink && !exampleAt(fragment)) return openHome(shelf);
  const original = await codeAt(fragment);
  // Share leaves its link in the address bar, and a reload then finds the project that it was made from.
  const hasItsAssets = ({ workspace, start }: Project): boolean =>
    start === fragment || (original.leftOut ?? []).every((name) => workspace.assets?.[name]);
  const shared =
    isLink && shelf.recent.find((each) => sameWorkspace(each.workspace, original) && hasItsAssets(each));
  return shared ? opened(shared) : { project: null, start: fragment, original };
}
