// The open project's pictures, sounds and fonts.
import { type ReactNode, useRef, useSyncExternalStore } from 'react';
import { LIMITS } from '../../../worker/protocol/limits.ts';
import { NoticeBar } from '../../ui/NoticeBar.tsx';
import { useMember } from '../../ui/useStore.ts';
import { pickFiles } from '../incoming/pick.ts';
import { ListDialog } from '../ListDialog.tsx';
import type { Playground } from '../playground.ts';
import { MAX_ASSETS, sizeOfAll, sizeText } from './asset.ts';
import { AssetNotices } from './AssetNotices.tsx';
import { AssetRow } from './AssetRow.tsx';

export function AssetList({ playground, onClose }: { playground: Playground; onClose(): void }): ReactNode {
  const { options, message } = useSyncExternalStore(playground.subscribe, playground.get);
  const { assets = {} } = options;
  const notice = useMember(playground.model.notices, 'notice');
  useSyncExternalStore(playground.assetStore.subscribe, playground.assetStore.get);
  const dialog = useRef<HTMLDialogElement>(null);
  const urls = playground.assetStore.urlsOf(assets);
  const entries = Object.entries(assets);

  return (
    <ListDialog
      dialog={dialog}
      title="Assets"
      className="projects assets"
      add={{ label: 'Add files…', act: () => pickFiles(playground, 'files') }}
      onClose={onClose}
    >
      <div className="projects-body">
        {entries.length > 0 && (
          <ul aria-label="Assets">
            {entries.map(([name, asset]) => (
              <AssetRow key={asset.id} playground={playground} name={name} asset={asset} url={urls[name]} />
            ))}
          </ul>
        )}
        <p>
          Drop pictures, sounds and fonts on the playground, and use them by name, as in{' '}
          <code>{'<img src="cat.png">'}</code>. They are kept in this browser: up to {MAX_ASSETS} of them,{' '}
          {sizeText(LIMITS.assetBytes)} each and {sizeText(LIMITS.allAssetBytes)} in all.
          {entries.length > 0 && ` These take ${sizeText(sizeOfAll(assets))}.`}
        </p>
      </div>
      {/* The page's own are out of reach behind the dialog. */}
      <div className="page-notices">
        {notice && <NoticeBar {...notice} />}
        {message?.isProblem && (
          <NoticeBar
            className="problem"
            text={message.text}
            actions={[{ label: 'Dismiss', act: () => playground.set({ message: null }) }]}
          />
        )}
        <AssetNotices playground={playground} />
      </div>
    </ListDialog>
  );
}
