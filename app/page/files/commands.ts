// What the playground adds to the toolbar's menu.
import { withoutDot } from '../../../worker/protocol/site.ts';
import { isSetupTab, type Texts } from '../../playpen/model/snippet.ts';
import { lazy } from '../../runner/loading/lazy.ts';
import type { Command } from '../../ui/menu/command.ts';
import { pickFiles } from '../incoming/pick.ts';
import type { Playground } from '../playground.ts';
import { isFile } from './names.ts';

const loadZipper = lazy('its maker of zips', () => import('../zip/download.ts'));

export function downloadZip(playground: Playground): void {
  loadZipper()
    .then(({ download }) => download(playground))
    .catch((error: Error) => playground.complain(`No zip was made. ${playground.model.wordsFor(error)}`));
}

interface Openers {
  startNaming(file: { tab?: string }): void;
  openAssets(): void;
}

export function fileCommands(playground: Playground, { startNaming, openAssets }: Openers): Command[] {
  const { model } = playground;
  const { texts, tab } = model.code.get();
  function remove(): void {
    if (texts[tab]?.trim() && !playground.keepCopy(`with ${withoutDot(tab)}`)) return;
    const rest = Object.fromEntries(Object.entries(texts).filter(([name]) => name !== tab));
    model.replaceTexts(rest as Texts, `Removed ${withoutDot(tab)}.`);
  }
  return [
    {
      label: 'Rename this file',
      group: 'file',
      keys: 'F2',
      isDisabled: !isFile(tab),
      act: () => startNaming({ tab }),
    },
    { label: 'Remove this file', group: 'file', isDisabled: !isFile(tab) && !isSetupTab(tab), act: remove },
    { label: 'Add files…', group: 'project', act: () => pickFiles(playground, 'files') },
    { label: 'Add a folder…', group: 'project', act: () => pickFiles(playground, 'folder') },
    { label: 'Assets…', group: 'project', act: openAssets },
    { label: 'Download as zip', group: 'project', act: () => downloadZip(playground) },
  ];
}
