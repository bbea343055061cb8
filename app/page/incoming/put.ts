// Puts files into the open project, within its limits.
import { LIMITS } from '../../../worker/protocol/limits.ts';
import { HOME_FILE, withoutDot } from '../../../worker/protocol/site.ts';
import type { Texts } from '../../playpen/model/snippet.ts';
import { MAX_TABS } from '../../playpen/share/workspace.ts';
import { type Asset, MAX_ASSETS, sizeOfAll, sizeText } from '../assets/asset.ts';
import { faultOf } from '../files/names.ts';
import type { Playground } from '../playground.ts';
import type { Incoming } from './read.ts';
import type { Report } from './report.ts';

const without = <Value>(all: Record<string, Value>, names: string[]): Record<string, Value> =>
  Object.fromEntries(Object.entries(all).filter(([name]) => !names.includes(name)));

/** Those that there is room for, in place of any of the same names. */
function fitting(playground: Playground, files: Incoming[], report: Report): Incoming[] {
  const names = files.map(({ name }) => name);
  const assets = without(playground.workspace.assets ?? {}, names);
  const taken = playground.names.filter((name) => !names.includes(name));
  let [assetCount, bytes] = [Object.keys(assets).length, sizeOfAll(assets)];

  function excessOf(file: Incoming): string | undefined {
    if ('text' in file)
      return taken.length - assetCount >= MAX_TABS ? `The limit is ${MAX_TABS} tabs` : undefined;
    if (assetCount >= MAX_ASSETS) return `The limit is ${MAX_ASSETS} assets`;
    if (bytes + file.blob.size <= LIMITS.allAssetBytes) return undefined;
    return `The limit for all of a project’s assets is ${sizeText(LIMITS.allAssetBytes)}`;
  }
  return files.filter((file) => {
    const fault = faultOf(withoutDot(file.name), taken) ?? excessOf(file);
    if (fault) {
      report.refuse(file.name, fault);
      return false;
    }
    taken.push(file.name);
    if ('blob' in file) [assetCount, bytes] = [assetCount + 1, bytes + file.blob.size];
    return true;
  });
}

/** Replaces what has the same name. Undo, in a tab that was replaced, takes it all back. */
export async function put(playground: Playground, files: Incoming[], report: Report): Promise<void> {
  const { code, live } = playground.model;
  const { original } = playground.get();
  const texts: Record<string, string> = {};
  const assets: Record<string, Asset> = {};
  for (const file of fitting(playground, files, report)) {
    report.added.push(file.name);
    if ('text' in file) texts[file.name] = file.text;
    else assets[file.name] = await playground.assetStore.add(file.blob);
    if ('remark' in file)
      report.remarks.push(`${withoutDot(file.name)} ${file.remark}, so it is an asset and has no tab.`);
  }
  if (playground.get().original !== original) {
    void playground.assetStore.erase(Object.values(assets).map(({ id }) => id));
    throw new Error('Other code was opened while the files were being read.');
  }

  const [tabs, assetNames] = [Object.keys(texts), Object.keys(assets)];
  const before = playground.workspace;
  if (assetNames.length > 0 || tabs.some((name) => before.assets?.[name]))
    playground.setOptions({ assets: { ...without(before.assets ?? {}, tabs), ...assets } });
  if (tabs.length === 0 && !assetNames.some((name) => name in before.texts)) return;
  // The file is the page only while the HTML tab is empty.
  const page = HOME_FILE in texts && { html: '' };
  const after: Texts = { ...without(before.texts, assetNames), ...texts, ...page, main: before.texts.main };
  const tab = page ? HOME_FILE : (tabs[0] ?? 'main');
  const isChanged = ([name, text]: [string, string]): boolean => after[name] !== text;
  if (Object.entries(before.texts).some(isChanged)) code.replace(after);
  else code.change(after);
  code.set({ tab, jump: null });
  live.runSoon();
}
