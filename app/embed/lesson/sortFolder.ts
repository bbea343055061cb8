// Gives each of a folder's files its part: the snippet, a tab, the checks or the solution.
import { dialectOf, isScript } from '../../../worker/analysis/dialect.ts';
import { HOME_PATH } from '../../../worker/protocol/site.ts';
import type { Start } from '../markup/source.ts';
import { SOLUTION_FOLDER, isMain, isTest } from './folder.ts';
import { joinChecks } from './joinChecks.ts';
import { type ScriptFinder, loadedScripts } from './loadedScripts.ts';

export interface Sorted {
  /** By tab. There is a `main` only if a file is the snippet. */
  texts: Record<string, string>;
  /** That file. */
  mainName?: string;
  checks?: string;
  solution?: Record<string, string>;
}

/** With `hasSnippet`, the author has written one beside the folder, and `main.js` is a file like any other. */
export function sortFolder(
  files: Record<string, string>,
  scriptsIn: ScriptFinder,
  hasSnippet = false,
): Sorted {
  const entries = Object.entries(files);
  const own = entries.filter(([name]) => !name.startsWith(SOLUTION_FOLDER));
  const candidates = hasSnippet ? [] : own.map(([name]) => name).filter(isMain);
  const loaded = candidates.length > 0 ? loadedScripts(Object.fromEntries(own), scriptsIn) : new Set();
  // Beside a `main.js` that the page loads, a `main.ts` is its source.
  const mainName = candidates.some((name) => loaded.has(name)) ? undefined : candidates[0];

  const byTab = (named: [string, string][]): Record<string, string> =>
    Object.fromEntries(
      named
        .filter(([name]) => !isTest(name))
        .sort(([a], [b]) => Number(b === HOME_PATH) - Number(a === HOME_PATH))
        .map(([name, text]) => [name === mainName ? 'main' : `./${name}`, text]),
    );
  const solution = byTab(
    entries
      .filter(([name]) => name.startsWith(SOLUTION_FOLDER))
      .map(([name, text]) => [name.slice(SOLUTION_FOLDER.length), text]),
  );
  return {
    texts: byTab(own),
    mainName,
    checks: joinChecks(own.filter(([name]) => isTest(name))),
    solution: Object.keys(solution).length > 0 ? solution : undefined,
  };
}

/** The first tab of the kind that a fence's language names, or else the first. */
export function tabToStartFrom(tabs: string[], start: Start | undefined): string | undefined {
  const isOfKind = (tab: string): boolean => {
    const dialect = dialectOf(tab, { language: 'javascript' });
    return start === 'script' ? isScript(dialect) : dialect.language === start;
  };
  const inOrder = [...tabs].sort((a, b) => Number(b === 'main') - Number(a === 'main'));
  return inOrder.find((tab) => tab === start) ?? inOrder.find(isOfKind) ?? inOrder[0];
}
