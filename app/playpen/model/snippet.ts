import { withoutDot } from '../../../worker/protocol/site.ts';
import { dialectOf, isScript } from '../../../worker/analysis/dialect.ts';
import { tokensOf } from '../../editor/text/tokens.ts';
import { syntaxOf } from '../../editor/syntax.ts';
import type { Doc } from '../../editor/types.ts';
import type { RunOptions } from '../../runner/index.ts';
import { homeAmong } from '../../runner/run/siteOptions.ts';
import { tabsInOrder } from './tabRoles.ts';

/** The editable texts by tab: `main`, and any of `html`, `css`, files such as `./math.js`, and `setup 1` and so on. */
export type Texts = Record<string, string> & { main: string };

export type Settings = Pick<
  RunOptions,
  | 'timeoutMs'
  | 'busyMs'
  | 'strict'
  | 'language'
  | 'env'
  | 'imports'
  | 'assets'
  | 'allow'
  | 'setup'
  | 'checks'
  | 'values'
  | 'globals'
> & {
  /** The page and files of earlier snippets, used where this one has none of that name. */
  inherited?: Record<string, string>;
  /** In pixels. By default a preview is as tall as its page. */
  previewHeight?: number;
};

const PAGE_NAMES = new Set(['document', 'localStorage', 'sessionStorage']);
const DECLARING = new Set(['const', 'let', 'var', 'function']);

/** Whether the code uses the page, going by its names and not by its comments or strings. */
export function usesDocument(code: string): boolean {
  if (![...PAGE_NAMES].some((name) => code.includes(name))) return false;
  const tokens = tokensOf(code.slice(0, 100_000), 'javascript').filter(
    ({ type }) => !['space', 'break', 'comment'].includes(type),
  );
  const uses = tokens.flatMap(({ type, text }, at) => {
    if (type === 'string' || !PAGE_NAMES.has(text)) return [];
    const [owner, before, after] = [at - 2, at - 1, at + 1].map((near) => tokens[near]?.text ?? '') as [
      string,
      string,
      string,
    ];
    const isMember =
      before === '.' ? !/^(window|self|globalThis)$/.test(owner) : after === ':' && before !== '?';
    return isMember ? [] : [{ text, declares: DECLARING.has(before) }];
  });
  return uses.some(({ text }) => !uses.some((use) => use.text === text && use.declares));
}

export const setupSources = ({ setup = [] }: Settings): string[] =>
  typeof setup === 'string' ? [setup] : setup.map(({ code }) => code);

/** Whether a reported file is a block of setup, or one that an earlier snippet has handed down. */
export function isEarlierCode(
  file: string | undefined,
  texts: Texts,
  { setup = [], inherited = {} }: Settings,
): boolean {
  const blocks = typeof setup === 'string' ? ['setup'] : setup.map(({ name }) => name);
  const handedDown = Object.keys(inherited).filter((name) => !(name in texts));
  return tabOf(file, [...blocks, ...handedDown]) !== undefined;
}

/** In the playground, code that an embed kept hidden has tabs of its own. */
export const isSetupTab = (name: string): boolean => /^setup \d+$/.test(name);

export function runOptionsFor(
  texts: Texts,
  { inherited, previewHeight: _, ...settings }: Settings,
): RunOptions {
  const { main, html, css, ...others }: Texts = { ...inherited, ...texts };
  const files = Object.fromEntries(Object.entries(others).filter(([name]) => !isSetupTab(name)));
  const names = Object.keys(files);
  const modules = names.filter((name) => isScript(dialectOf(name, { language: 'javascript' })));
  const scripts = [main, ...modules.map((name) => files[name] as string), ...setupSources(settings)];
  const hasPage = html || css || homeAmong(names, main) !== undefined;
  const env = settings.env ?? (hasPage || scripts.some(usesDocument) ? 'dom' : 'worker');
  return { ...settings, env, files, ...(env === 'dom' && { html, css }) };
}

export function docsOf(texts: Texts, language: Settings['language'] = 'javascript'): Doc[] {
  return tabsInOrder(texts).map((name) => ({
    name,
    text: texts[name] as string,
    syntax: syntaxOf(name, language),
  }));
}

export const sameTexts = (a: Texts, b: Texts): boolean =>
  Object.keys({ ...a, ...b }).every((name) => a[name] === b[name]);

/** The tab that shows a reported file, if one does. */
export function tabOf(file: string | undefined, tabs: string[]): string | undefined {
  return tabs.find((tab) => withoutDot(tab) === withoutDot(file ?? 'main'));
}
