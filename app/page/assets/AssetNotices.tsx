// Says which of the open code's assets are not safe, or not here.
import { type ReactNode, useState, useSyncExternalStore } from 'react';
import { NoticeBar } from '../../ui/NoticeBar.tsx';
import { downloadZip } from '../files/commands.ts';
import { listOf } from '../files/names.ts';
import { pickFiles } from '../incoming/pick.ts';
import type { Playground } from '../playground.ts';

export function AssetNotices({ playground }: { playground: Playground }): ReactNode {
  const { assetStore } = playground;
  const { options, original } = useSyncExternalStore(playground.subscribe, playground.get);
  const troubles = useSyncExternalStore(assetStore.subscribe, assetStore.get);
  const leftOut = useSyncExternalStore(playground.model.code.subscribe, () => listOf(playground.leftOut));
  const [dismissed, setDismissed] = useState<object>();
  const namesOf = (ids: string[]): string =>
    listOf(Object.entries(options.assets ?? {}).flatMap(([name, { id }]) => (ids.includes(id) ? name : [])));
  const [unsaved, missing] = [namesOf(troubles.unsaved), namesOf(troubles.missing)];
  const add = { label: 'Add files…', act: () => pickFiles(playground, 'files') };

  return (
    <>
      {leftOut && dismissed !== original && (
        <NoticeBar
          className="problem"
          text={`The link could not carry ${leftOut}. Add what the code needs, or ask whoever made the link for it.`}
          actions={[add, { label: 'Dismiss', act: () => setDismissed(original) }]}
        />
      )}
      {missing && (
        <NoticeBar
          className="problem"
          text={`This browser’s storage has lost ${missing}, or is blocked. Add what is missing again, or remove it under Assets.`}
          actions={[add]}
        />
      )}
      {unsaved && (
        <NoticeBar
          className="problem"
          text={`Not saved: this browser’s storage is blocked or full, so ${unsaved} will not survive a reload.`}
          actions={[
            { label: 'Try again', act: () => void assetStore.storeAgain() },
            { label: 'Download as zip', act: () => downloadZip(playground) },
          ]}
        />
      )}
    </>
  );
}
