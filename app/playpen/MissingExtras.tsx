// Fetches the extras for as long as they are missing, and says so when a reader is left without them.
import { type ReactNode, type RefObject, useCallback, useEffect, useState } from 'react';
import type { PlaypenModel } from './model.ts';
import { NoticeBar } from './NoticeBar.tsx';
import { savesData } from './saveData.ts';
import { loadExtras } from './useExtras.ts';

export function MissingExtras({
  model,
  frame,
}: {
  model: PlaypenModel;
  frame: RefObject<HTMLElement | null>;
}): ReactNode {
  const [failure, setFailure] = useState('');
  const { say } = model.get();
  const need = useCallback(
    () => loadExtras().catch((error: Error) => setFailure(model.wordsFor(error))),
    [model],
  );

  useEffect(() => {
    const { runs } = model;
    const listening = new AbortController();
    // Until a run has something to show, the line is left to its sandbox.
    const isRunWaiting = (): boolean => {
      const { status, items, question, hasPreview } = runs.get();
      return status === 'running' && items.length === 0 && !question && !hasPreview;
    };
    let neededBy = 0;
    function followRun(): void {
      const { status, id } = runs.get();
      if (status === 'idle' || id === neededBy || isRunWaiting()) return;
      neededBy = id;
      void need();
    }
    const fetchAhead = (): unknown => isRunWaiting() || loadExtras().catch(() => null);
    const timer = setTimeout(() => savesData() || fetchAhead());
    frame.current?.addEventListener('pointerenter', fetchAhead, listening);
    for (const type of ['focusin', 'click']) frame.current?.addEventListener(type, need, listening);
    followRun();
    const stopFollowing = runs.subscribe(followRun);
    return () => (clearTimeout(timer), listening.abort(), stopFollowing());
  }, [model, frame, need]);

  /** Like any click in the frame, this one asks again. The button will then go, so it gives up the focus. */
  function retry(): void {
    setFailure(say('loading'));
    frame.current?.querySelector<HTMLElement>('[part~=run]')?.focus();
  }

  return failure && <NoticeBar text={failure} actions={[{ label: say('retry'), act: retry }]} />;
}
