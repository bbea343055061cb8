import { type CSSProperties, type ReactNode, useState, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { Icon } from '../ui/Icon.tsx';
import { Playpen } from '../playpen/Playpen.tsx';
import type { Opened } from './address.ts';
import { AssetList } from './assets/AssetList.tsx';
import { Divider, USUAL_SPLIT, useSplit } from './Divider.tsx';
import { fileCommands } from './files/commands.ts';
import { FileNameInput } from './files/FileNameInput.tsx';
import { isFile } from './files/names.ts';
import { Header } from './Header.tsx';
import { DropZone } from './incoming/DropZone.tsx';
import { Notices } from './Notices.tsx';
import type { Playground } from './playground.ts';
import { ProjectList } from './projects/ProjectList.tsx';
import { isShareFragment } from '../playpen/share/share.ts';
import { MAX_TABS } from '../playpen/share/workspace.ts';

const METRICS = { fontSize: 14, lineHeight: 22, padding: 14 };

/** Whose code this is. */
function captionFor({ project, start }: Opened): string {
  if (!start) return 'Your code';
  if (isShareFragment(start)) return project ? 'Your copy of a link' : 'From a link';
  return project ? 'Your copy of an example' : 'An example';
}

export function Page({ playground, host }: { playground: Playground; host: HTMLElement }): ReactNode {
  const caption = useSyncExternalStore(playground.subscribe, () => captionFor(playground.get()));
  const { model } = playground;
  const [split, setSplit] = useSplit();
  const [showsList, setShowsList] = useState(false);
  const [showsAssets, setShowsAssets] = useState(false);
  const openAssets = (): void => setShowsAssets(true);
  const assetCount = useSyncExternalStore(
    playground.subscribe,
    () => Object.keys(playground.get().options.assets ?? {}).length,
  );
  /** The file that is being named: its tab, or nothing for a new one. */
  const [naming, setNaming] = useState<{ tab?: string } | null>(null);
  // At once, so that the very next key goes into the name.
  const startNaming = (file: { tab?: string }): void => flushSync(() => setNaming(file));

  function addFile(): void {
    if (Object.keys(model.code.get().texts).length < MAX_TABS) startNaming({});
    else model.notices.flash(`No file can be added: the limit is ${MAX_TABS} tabs`);
  }
  const besideTabs = (
    <>
      {naming && <FileNameInput playground={playground} tab={naming.tab} onDone={() => setNaming(null)} />}
      {assetCount > 0 && !naming && (
        <button
          type="button"
          className="tab-row-button opens-assets"
          aria-label={`Assets: ${assetCount}`}
          title="Assets"
          aria-haspopup="dialog"
          onClick={openAssets}
        >
          <svg className="icon" viewBox="0 0 16 16" aria-hidden>
            <path d="M2 3h12v10H2zM2 11l3.5-3.5 3 3L11 8.5l3 2.5M10.5 5.4a.4.4 0 1 0 .01 0" />
          </svg>
          {assetCount}
        </button>
      )}
      <button
        type="button"
        className="tab-row-button"
        aria-label="Add a file"
        title="Add a file"
        onClick={addFile}
      >
        <Icon name="plus" />
      </button>
    </>
  );

  return (
    <div
      className={split === null ? 'root page fitted' : 'root page'}
      style={{ '--split': split ?? USUAL_SPLIT } as CSSProperties}
    >
      <Header playground={playground} host={host} openList={() => setShowsList(true)} />
      <main>
        <Playpen
          model={model}
          layout="split"
          metrics={METRICS}
          textScale={1}
          caption={caption}
          commands={() => fileCommands(playground, { startNaming, openAssets })}
          onRenameTab={(tab) => isFile(tab) && startNaming({ tab })}
          besideTabs={besideTabs}
        >
          <Divider split={split ?? USUAL_SPLIT} onChange={setSplit} />
        </Playpen>
        <Notices playground={playground} openList={() => setShowsList(true)} />
      </main>
      {showsList && <ProjectList playground={playground} onClose={() => setShowsList(false)} />}
      {showsAssets && <AssetList playground={playground} onClose={() => setShowsAssets(false)} />}
      <DropZone playground={playground} />
    </div>
  );
}
