// localStorage that never throws: it may be blocked, full, or hold someone else's data.

export function readStored(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? 'null');
  } catch {
    return null;
  }
}

/** Null removes the key. Returns whether it worked. */
export function writeStored(key: string, value: unknown): boolean {
  try {
    if (value === null) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function storedKeys(prefix: string): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}

/** A short name for a text (FNV-1a). Part of stored keys, so it must never change. */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Tells of another tab's writes, so that this one does not overwrite them with its older text. */
export function onStoredElsewhere(listener: (key: string) => void): () => void {
  const relay = ({ key }: StorageEvent): unknown => key !== null && listener(key);
  addEventListener('storage', relay);
  return () => removeEventListener('storage', relay);
}
