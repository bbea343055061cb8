// The reader's own draft has one key. Edits to an example or a shared link each have another,
// so that opening one never touches the draft.
import { fingerprint, readStored, writeStored } from '../playpen/storage.ts';
import { type Workspace, readWorkspace } from './workspace.ts';

const VERSION = 1;

export const keyFor = (fragment: string): string => `playpen:draft${fragment && `:${fingerprint(fragment)}`}`;

export function loadDraft(fragment: string): Workspace | null {
  const stored = readStored(keyFor(fragment)) as { version?: unknown } | null;
  return stored?.version === VERSION ? readWorkspace(stored) : null;
}

export const saveDraft = (fragment: string, workspace: Workspace): boolean =>
  writeStored(keyFor(fragment), { version: VERSION, ...workspace });
