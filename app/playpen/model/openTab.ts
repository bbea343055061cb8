// Which tab was open, for a reload. It is kept for the browser tab alone, so that two of them do not fight over it.

const VERSION = 1;

const keyFor = (source: string): string => `${source}:tab`;

export function rememberTab(source: string, tab: string): void {
  try {
    sessionStorage.setItem(keyFor(source), JSON.stringify({ version: VERSION, tab }));
  } catch {
    // With storage blocked, a reload opens the first tab.
  }
}

export function recallTab(source: string): string | undefined {
  try {
    const { version, tab } = JSON.parse(sessionStorage.getItem(keyFor(source)) ?? '') as Record<
      string,
      unknown
    >;
    return version === VERSION ? String(tab) : undefined;
  } catch {
    return undefined;
  }
}
