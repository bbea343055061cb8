// Says that a part has not arrived, in the playpen whose reader is going without it.
import { type ReactNode, type RefObject, useEffect, useRef, useState } from 'react';
import { REPAIRS } from '../console/errors/ErrorDetails.tsx';
import { CHECK_RESULTS } from './results/Results.tsx';
import { missingParts, partWatchers } from '../runner/loading/missingParts.ts';
import { EXPLANATIONS } from '../runner/loading/packLoaders.ts';
import type { PlaypenModel } from './model/model.ts';
import { NoticeBar } from '../ui/NoticeBar.tsx';

/** Once dismissed, a part is not spoken of again on this page. */
const dismissed = new Set<string>();

export function MissingParts({
  model,
  frame,
}: {
  model: PlaypenModel;
  frame: RefObject<HTMLElement | null>;
}): ReactNode {
  const [failures, setFailures] = useState<{ what: string; text: string }[]>([]);
  const [isRetrying, setRetrying] = useState(false);
  const notice = useRef<HTMLDivElement>(null);
  const { say } = model.get();

  useEffect(() => {
    const concerns = (what: string): boolean => {
      const { status, errors, hasChecks } = model.runs.get();
      if (what === EXPLANATIONS || what === REPAIRS) return status === 'running' || errors.length > 0;
      return what === CHECK_RESULTS ? hasChecks : frame.current?.matches(':focus-within') === true;
    };
    function follow(what: string): void {
      const part = missingParts.get(what);
      if (!part) return setFailures((all) => all.filter((failure) => failure.what !== what));
      if (dismissed.has(what) || !concerns(what)) return;
      const text = model.wordsFor(part.error);
      setFailures((all) => (all.some((failure) => failure.what === what) ? all : [...all, { what, text }]));
    }
    for (const what of missingParts.keys()) follow(what);
    partWatchers.add(follow);
    return () => void partWatchers.delete(follow);
  }, [model, frame]);

  const [first] = failures;
  if (!first) return null;

  /** The notice is about to go, and the reader was editing when it came. */
  function returnToCode(): void {
    if (
      ![EXPLANATIONS, REPAIRS, CHECK_RESULTS].includes(first?.what ?? '') &&
      notice.current?.matches(':focus-within')
    )
      frame.current?.querySelector<HTMLElement>('.editor textarea')?.focus({ preventScroll: true });
  }

  async function retry(): Promise<void> {
    returnToCode();
    setRetrying(true);
    const { ranTexts } = model.runs.get();
    await Promise.allSettled(failures.map(async ({ what }) => missingParts.get(what)?.retry()));
    setRetrying(false);
    const { errors, result } = model.runs.get();
    const isExplainable =
      failures.some(({ what }) => what === EXPLANATIONS) && !missingParts.has(EXPLANATIONS);
    // An error is explained as it happens, so it has to happen again.
    if (isExplainable && errors.length > 0 && ranTexts === model.code.get().texts)
      model.start(result?.checks ? 'check' : 'reader');
  }

  function dismiss(): void {
    returnToCode();
    for (const { what } of failures) dismissed.add(what);
    setFailures([]);
  }

  const actions = [
    { label: say('retry'), act: () => void retry() },
    { label: say('dismiss'), act: dismiss },
  ];
  return <NoticeBar text={isRetrying ? say('loading') : first.text} actions={actions} barRef={notice} />;
}
