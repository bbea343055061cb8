import { randomUUID } from 'node:crypto';
import {
  type Stats,
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

function takeOver(descriptor: number, { uid, gid, mode }: Stats): void {
  const own = fstatSync(descriptor);
  if (own.uid !== uid || own.gid !== gid) {
    try {
      fchownSync(descriptor, uid, gid);
    } catch (cause) {
      throw new Error('it belongs to another user or group, which a new file could not keep', { cause });
    }
  }
  if (own.mode !== mode) fchmodSync(descriptor, mode);
}

/**
 * Writes a file whole or not at all, by way of a new one beside it. A symbolic link stays, and what it points to
 * is replaced, with the same owner and mode.
 */
export function replaceFile(path: string, content: Uint8Array | string): void {
  const old = statSync(path, { throwIfNoEntry: false });
  const target = old ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.playpen-${randomUUID()}`);
  const descriptor = openSync(temporary, 'wx');
  try {
    try {
      if (old) takeOver(descriptor, old);
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
