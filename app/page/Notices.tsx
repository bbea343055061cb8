// What the playground has to say. It stands at the foot of the page, where its coming and going moves no button.
import { type ReactNode, useSyncExternalStore } from 'react';
import { NoticeBar } from '../ui/NoticeBar.tsx';
import { AssetNotices } from './assets/AssetNotices.tsx';
import type { Playground } from './playground.ts';
import { openProject } from './projects/commands.ts';
import { type Project, isCopyOf } from './projects/stored.ts';
import { isShareFragment } from '../playpen/share/share.ts';

export function Notices({ playground, openList }: { playground: Playground; openList(): void }): ReactNode {
  const { shelf, model } = playground;
  const { project, start, message, linkedStep, granted } = useSyncExternalStore(
    playground.subscribe,
    playground.get,
  );
  const { isFailing } = useSyncExternalStore(shelf.saving.subscribe, shelf.saving.get);
  useSyncExternalStore(shelf.subscribe, shelf.get);
  const unedited = project ? null : start;
  const copy = unedited ? shelf.recent.find((each) => isCopyOf(each, unedited)) : undefined;

  function openCopy(own: Project): void {
    // A draft did not say which link it was made from.
    if (own.start === null) playground.changeProject(own.id, { start });
    void openProject(playground, own);
  }

  return (
    <div className="page-notices">
      {message && (
        <div className={`notice message${message.isProblem ? ' problem' : ''}`} role="alert">
          <span>{message.text}</span>
          {message.copyable && (
            <textarea
              readOnly
              rows={1}
              aria-label="Text to copy"
              value={message.copyable}
              onFocus={(event) => event.target.select()}
            />
          )}
          <button type="button" className="link" onClick={() => playground.set({ message: null })}>
            Dismiss
          </button>
        </div>
      )}
      {granted.length > 0 && (
        <NoticeBar
          text={`This code may reach ${granted.join(', ')}.`}
          actions={[{ label: 'Switch the network off', act: () => playground.revoke() }]}
        />
      )}
      {project?.isRemoved && (
        <NoticeBar
          className="problem"
          text="This is among your deleted and reset projects. An edit brings it back."
          actions={[{ label: 'Restore', act: () => model.save() }]}
        />
      )}
      {linkedStep !== undefined && (
        <NoticeBar
          text="This link points to a moment in a run of its code."
          actions={[
            {
              label: `Run it, and go to step ${linkedStep + 1}`,
              act: () => model.stepTo({ to: 'moment', index: linkedStep }),
            },
          ]}
        />
      )}
      {copy && (
        <NoticeBar
          text={`This is the original. Your edits to it are in “${copy.name}”.`}
          actions={[{ label: 'Open my copy', act: () => openCopy(copy) }]}
        />
      )}
      {unedited && isShareFragment(unedited) && (
        <NoticeBar
          text="This code came from a link. Read it before you run it."
          actions={[{ label: 'Back to my draft', act: () => void playground.go('') }]}
        />
      )}
      <AssetNotices playground={playground} />
      {isFailing && (
        <NoticeBar
          className="message problem"
          text="Not saved: this browser’s storage is blocked or full, so your changes will not survive a reload. Share makes a link that keeps them."
          actions={[{ label: 'Make room', act: openList }]}
        />
      )}
    </div>
  );
}
