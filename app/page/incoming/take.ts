// What becomes of the files that the reader has dropped or picked. None takes another's place unasked.
import { extensionOf } from '../../../worker/analysis/dialect.ts';
import { HOME_PATH, pathOfFile, HOME_FILE } from '../../../worker/protocol/site.ts';
import { EMPTY } from '../address.ts';
import { listOf, unusedFileName } from '../files/names.ts';
import { rolesFor } from '../files/usualTabs.ts';
import type { Playground } from '../playground.ts';
import { openProject } from '../projects/commands.ts';
import { MAX_NAME_CHARS } from '../projects/names.ts';
import { type Arrival, MAX_ARRIVALS, tooMany } from './arrival.ts';
import { put } from './put.ts';
import { type Incoming, read } from './read.ts';
import { Report } from './report.ts';
import { unzip } from './unzip.ts';

/** A zip within a folder is just one of its files. */
async function unpacked(arrivals: Arrival[]): Promise<Arrival[]> {
  const all: Arrival[] = [];
  for (const { path, blob } of arrivals) {
    if (blob && extensionOf(path) === 'zip' && !path.includes('/')) all.push(...(await unzip(path, blob)));
    else all.push({ path, blob });
  }
  if (all.length > MAX_ARRIVALS) throw tooMany();
  if (all.length === 0) throw new Error('There were no files in it.');
  return all
    .map(({ path, blob }) => ({ path: path.normalize(), blob }))
    .sort((a, b) => a.path.localeCompare(b.path, undefined, { numeric: true }));
}

/** The name of the one folder that has arrived, if it has a page of its own. */
function siteIn(arrivals: Arrival[]): string | undefined {
  const folder = arrivals[0]?.path.split('/')[0];
  const isOne = arrivals.every(({ path }) => path.startsWith(`${folder}/`));
  return isOne && arrivals.some(({ path }) => path === `${folder}/${HOME_PATH}`) ? folder : undefined;
}

/** A chooser gives no folders, so `cat.png` is taken for the `img/cat.png` that a link could not carry. */
function placeFor(path: string, leftOut: string[]): string {
  const paths = leftOut.map(pathOfFile);
  const awaited = paths.filter((each) => each.endsWith(`/${path}`));
  return awaited.length === 1 && !paths.includes(path) ? (awaited[0] as string) : path;
}

async function readAll(arrivals: Arrival[], report: Report): Promise<Incoming[]> {
  const files: Incoming[] = [];
  for (const arrival of arrivals) {
    try {
      const file = await read(arrival);
      const taken = files.map(({ name }) => name);
      files.push({ ...file, name: unusedFileName(file.name, taken) });
    } catch (error) {
      report.refuse(arrival.path, (error as Error).message);
    }
  }
  return files;
}

function standingOf({ workspace, assetStore }: Playground, file: Incoming): 'new' | 'same' | 'clash' {
  const { texts, assets = {} } = workspace;
  const asset = assets[file.name];
  if (file.name === HOME_FILE && texts.html?.trim()) return 'clash';
  if (asset) return assetStore.blobOf(asset) ? 'clash' : 'new';
  if (!(file.name in texts)) return 'new';
  return 'text' in file && file.text === texts[file.name] ? 'same' : 'clash';
}

function askAbout(playground: Playground, clashing: Incoming[]): void {
  const { notices } = playground.model;
  function settle(files: Incoming[]): void {
    const report = new Report();
    notices.dismiss();
    put(playground, files, report).then(
      () => report.tell(playground),
      ({ message }: Error) => playground.complain(`Nothing was added. ${message}`),
    );
  }
  function keepBoth(): void {
    const taken = [...playground.names, HOME_FILE];
    const renamed = clashing.map((file) => {
      const name = unusedFileName(file.name, taken);
      taken.push(name);
      return { ...file, name };
    });
    settle(renamed);
  }
  const hasHtmlTab = Boolean(playground.workspace.texts.html?.trim());
  const names = clashing.map(({ name }) =>
    name === HOME_FILE && hasHtmlTab ? 'a page in the HTML tab' : name,
  );
  notices.show({
    text: `This project already has ${listOf(names)}. What you replace is kept under Projects.`,
    actions: [
      { label: 'Replace', act: () => playground.keepCopy('before files were replaced') && settle(clashing) },
      { label: 'Keep both', act: keepBoth },
      { label: 'Skip', act: () => notices.dismiss() },
    ],
  });
}

/** Rejects with a message for the reader, if nothing can be taken. */
export async function take(playground: Playground, dropped: Arrival[]): Promise<void> {
  const report = new Report();
  const arrivals = await unpacked(dropped);
  const site = siteIn(arrivals);
  const placed = (path: string): string =>
    site === undefined ? placeFor(path, playground.leftOut) : path.slice(`${site}/`.length);
  const files = await readAll(
    arrivals.map(({ path, blob }) => ({ path: placed(path), blob })),
    report,
  );
  if (site !== undefined) {
    const project = playground.shelf.add({
      name: site.slice(0, MAX_NAME_CHARS),
      workspace: EMPTY,
      start: null,
    });
    await openProject(playground, project);
    report.remarks.push(`This is a new project, “${project.name}”.`);
  }

  const standing = Map.groupBy(files, (file) => standingOf(playground, file));
  report.unchanged.push(...(standing.get('same') ?? []).map(({ name }) => name));
  await put(playground, standing.get('new') ?? [], report);
  const { code } = playground.model;
  if (site !== undefined) code.set({ roles: rolesFor(code.get().texts) });
  report.tell(playground);
  const clashing = standing.get('clash');
  if (clashing) askAbout(playground, clashing);
}
