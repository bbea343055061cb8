// What the playground keeps in a draft or a share link. Format 1 of both is this object as JSON.
import { type Texts, isSetupTab } from '../playpen/snippet.ts';

export interface Workspace {
  texts: Texts;
  strict: boolean;
  /** Null for the runner's defaults. */
  timeoutMs: number | null;
  language: 'javascript' | 'typescript';
}

export const MAX_TABS = 50;
const MAX_TIMEOUT_MS = 120_000;

export const workspaceOf = (main: string, more: Partial<Workspace> = {}): Workspace => ({
  strict: true,
  timeoutMs: null,
  language: 'javascript',
  ...more,
  texts: { ...more.texts, main },
});

const isTabName = (name: string): boolean =>
  /^(main|html|css|\.\.?\/\P{C}{1,200})$/u.test(name) || isSetupTab(name);

/** Null for anything that is not a workspace. Fields that it does not know, such as `allow`, are left behind. */
export function readWorkspace(data: unknown): Workspace | null {
  const { texts, strict, timeoutMs, language } = Object(data) as Record<string, unknown>;
  const tabs = Object.entries(Object(texts) as object);
  if (
    tabs.length > MAX_TABS ||
    !tabs.some(([name]) => name === 'main') ||
    !tabs.every(([name, text]) => isTabName(name) && typeof text === 'string')
  )
    return null;
  return {
    texts: Object.fromEntries(tabs) as Texts,
    strict: strict !== false,
    timeoutMs: typeof timeoutMs === 'number' && timeoutMs > 0 ? Math.min(timeoutMs, MAX_TIMEOUT_MS) : null,
    language: language === 'typescript' ? language : 'javascript',
  };
}
