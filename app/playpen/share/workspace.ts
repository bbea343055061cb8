// What the playground keeps in a project or a share link. Format 1 of both is this object as JSON.
import { type Texts, isSetupTab, sameTexts } from '../model/snippet.ts';

export interface Workspace {
  texts: Texts;
  strict: boolean;
  /** Null for the runner's defaults. */
  timeoutMs: number | null;
  language: 'javascript' | 'typescript';
}

/** What a link holds. */
export interface Shared extends Workspace {
  /** The names of the assets that stayed behind. */
  leftOut?: string[];
}

/** For adding a file, and for links. What has been stored opens however many it has. */
export const MAX_TABS = 500;
const MAX_TIMEOUT_MS = 120_000;

export const workspaceOf = (main: string, more: Partial<Workspace> = {}): Workspace => ({
  strict: true,
  timeoutMs: null,
  language: 'javascript',
  ...more,
  texts: { ...more.texts, main },
});

/** With the page's tabs, and with the one kind of line break that the editors have. */
export const editable = (texts: Texts): Texts =>
  Object.fromEntries(
    Object.entries({ html: '', css: '', ...texts }).map(([name, text]) => [
      name,
      text.replace(/\r\n?/g, '\n'),
    ]),
  ) as Texts;

export const sameWorkspace = (a: Workspace, b: Workspace): boolean =>
  a.strict === b.strict &&
  a.timeoutMs === b.timeoutMs &&
  a.language === b.language &&
  sameTexts(editable(a.texts), editable(b.texts));

/** To know it by, in a list. */
export const firstLineOf = ({ texts }: Workspace): string =>
  /\S.{0,99}/.exec(texts.main.trim() || Object.values(texts).join('\n'))?.[0] ?? '';

const isTabName = (name: string): boolean => /^(main$|html$|css$|\.\.?\/)/.test(name) || isSetupTab(name);

/** Null for anything that is not a workspace. Fields that it does not know, such as `allow`, are left behind. */
export function readWorkspace(data: unknown): Workspace | null {
  const { texts, strict, timeoutMs, language } = Object(data) as Record<string, unknown>;
  const tabs = Object.entries(Object(texts) as object);
  if (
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
