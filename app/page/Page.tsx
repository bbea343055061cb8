import { type CSSProperties, type ReactNode, useState, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { Icon } from '../ui/Icon.tsx';
import { Playpen } from '../playpen/Playpen.tsx';
import type { Opened } from './address.ts';
import { Divider, USUAL_SPLIT, useSplit } from './Divider.tsx';
import { FileNameInput } from './FileNameInput.tsx';
import { fileCommands, isFile } from './files.ts';
import { Header } from './Header.tsx';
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
      {naming && <FileNameInput model={model} tab={naming.tab} onDone={() => setNaming(null)} />}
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
          commands={() => fileCommands(playground, startNaming)}
          onRenameTab={(tab) => isFile(tab) && startNaming({ tab })}
          besideTabs={besideTabs}
        >
          <Divider split={split ?? USUAL_SPLIT} onChange={setSplit} />
        </Playpen>
        <Notices playground={playground} openList={() => setShowsList(true)} />
      </main>
      {showsList && <ProjectList playground={playground} onClose={() => setShowsList(false)} />}
    </div>
  );
}
