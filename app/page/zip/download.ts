import { type Zippable, strToU8, zipSync } from 'fflate';
import { withoutDot } from '../../../worker/protocol/site.ts';
import { listOf } from '../files/names.ts';
import type { Playground } from '../playground.ts';
import { folderFor } from './folder.ts';

/** A browser may still be reading the address after the click. */
const KEEP_URL_MS = 60_000;

function save(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}

export async function download(playground: Playground): Promise<void> {
  const { workspace, assetStore } = playground;
  const { assets = {} } = workspace;
  const title = playground.get().project?.name ?? 'Playpen';
  const folder =
    title
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join('-') ?? 'playpen';
  const { files, remarks } = folderFor(workspace, Object.keys(assets), title);

  const entries: Zippable = {};
  const missing = [...playground.leftOut];
  for (const [name, asset] of Object.entries(assets)) {
    const bytes = await assetStore.blobOf(asset)?.arrayBuffer();
    // Pictures and sounds are compressed already.
    if (bytes) entries[`${folder}/${withoutDot(name)}`] = [new Uint8Array(bytes), { level: 0 }];
    else missing.push(name);
  }
  for (const [name, text] of Object.entries(files)) entries[`${folder}/${withoutDot(name)}`] = strToU8(text);
  save(`${folder}.zip`, new Blob([zipSync(entries) as Uint8Array<ArrayBuffer>], { type: 'application/zip' }));

  const problems = missing.length > 0 ? [...remarks, `It lacks ${listOf(missing)}.`] : remarks;
  const text = [
    `Made ${folder}.zip. Unzip it, and serve its folder with any static server.`,
    ...problems,
  ].join(' ');
  playground.set({ message: { text, isProblem: problems.length > 0, endsOnEdit: true } });
}
