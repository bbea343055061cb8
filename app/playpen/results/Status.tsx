// The line between the preview and the log, which says how the run stands.
import { type ReactNode, useEffect, useState } from 'react';
import type { Say } from '../../ui/labels.ts';
import type { RunView } from '../model/runView.ts';

const STATUS_LABELS = {
  idle: 'idle',
  running: 'running',
  failed: 'statusFailed',
  ok: 'statusOk',
  error: 'statusError',
  timeout: 'statusTimeout',
  stopped: 'statusStopped',
  crashed: 'statusCrashed',
} as const;

const durationText = (ms: number, say: Say): string =>
  ms < 1000
    ? say('milliseconds', { count: Math.max(1, Math.round(ms)) })
    : say('seconds', { count: Math.round(ms / 100) / 10 });

function KeysHint({ preview, say }: { preview: HTMLElement; say: Say }): ReactNode {
  const [hasFocus, setHasFocus] = useState(false);
  useEffect(() => {
    const look = (): void =>
      setHasFocus(preview.contains((preview.getRootNode() as ShadowRoot).activeElement));
    // A frame's focus reaches its host only as the window's loss of it, and before `activeElement` shows it.
    const lookSoon = (): unknown => setTimeout(look);
    const over = new AbortController();
    for (const type of ['blur', 'focus'])
      addEventListener(type, lookSoon, { capture: true, signal: over.signal });
    look();
    return () => over.abort();
  }, [preview]);
  return <span className="keys">{say(hasFocus ? 'keysTaken' : 'keysWanted')}</span>;
}

interface Props {
  view: RunView;
  preview: HTMLElement;
  /** What should stand under it has not come yet. */
  isLoading: boolean;
  say: Say;
}

export function Status({ view, preview, isLoading, say }: Props): ReactNode {
  const { status, result, question, page } = view;
  const isAnswering = view.hasPreview && view.isAlive;
  const isLive = isAnswering && status === 'ok' && !view.hasChecks;

  function label(): string {
    if (isLoading) return say('loading');
    if (question) return say('waiting');
    return say(isLive ? 'statusLive' : STATUS_LABELS[status]);
  }

  return (
    <p className="status" part="status" role="status">
      <span>{label()}</span>
      {result && !isLive && <span>{durationText(result.durationMs, say)}</span>}
      {page !== null && <span translate="no">{page}</span>}
      {isAnswering && view.wantsKeys && <KeysHint preview={preview} say={say} />}
      {view.isOutdated && <span className="outdated">{say('earlierChanged')}</span>}
      {view.dropped > 0 && <span className="dropped">{say('dropped', { count: view.dropped })}</span>}
    </p>
  );
}
