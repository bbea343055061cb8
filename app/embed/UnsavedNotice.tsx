import { type ReactNode, useSyncExternalStore } from 'react';
import { copyShown } from '../playpen/command.ts';
import type { PlaypenModel } from '../playpen/model.ts';
import { NoticeBar } from '../playpen/NoticeBar.tsx';

/** It cannot be dismissed, and goes when the edit has been stored. */
export function UnsavedNotice({ model }: { model: PlaypenModel }): ReactNode {
  const { isFailing } = useSyncExternalStore(model.host.saving.subscribe, model.host.saving.get);
  const say = useSyncExternalStore(model.subscribe, () => model.get().say);
  const actions = [{ label: say('copy'), act: () => void copyShown(model) }];
  return isFailing && <NoticeBar className="unsaved" text={say('saveFailed')} actions={actions} />;
}
