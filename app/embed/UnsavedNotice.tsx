import { type ReactNode, useSyncExternalStore } from 'react';
import type { PlaypenModel } from '../playpen/model/model.ts';
import { copyShown } from '../playpen/toolbar/clipboard.ts';
import { NoticeBar } from '../ui/NoticeBar.tsx';

/** It cannot be dismissed, and goes when the edit has been stored. */
export function UnsavedNotice({ model }: { model: PlaypenModel }): ReactNode {
  const { isFailing } = useSyncExternalStore(model.host.saving.subscribe, model.host.saving.get);
  const say = useSyncExternalStore(model.subscribe, () => model.get().say);
  const actions = [{ label: say('copy'), act: () => void copyShown(model) }];
  return isFailing && <NoticeBar className="unsaved" text={say('saveFailed')} actions={actions} />;
}
