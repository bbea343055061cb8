import { type ReactNode, useRef, useState, useSyncExternalStore } from 'react';
import { Icon, type IconName } from './Icon.tsx';
import type { PlaypenModel } from './model.ts';

const COPIED_MS = 1500;

function IconButton({ icon, label, onClick }: { icon: IconName; label: string; onClick(): void }): ReactNode {
  return (
    <button
      type="button"
      className="button quiet"
      part="button"
      aria-label={label}
      title={label}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}

export function Actions({
  model,
  text,
  hasChecks,
}: {
  model: PlaypenModel;
  text: string;
  hasChecks: boolean;
}): ReactNode {
  const { say, solution, showsSolution } = useSyncExternalStore(model.subscribe, model.get);
  const canStop = useSyncExternalStore(model.runs.subscribe, () => {
    const { status, isEvaluating, isAlive, hasPreview } = model.runs.get();
    return status === 'running' || isEvaluating || (isAlive && hasPreview);
  });
  const runButton = useRef<HTMLButtonElement>(null);
  const [isCopied, setCopied] = useState(false);

  /** For a button that is about to disappear. */
  const leavingFocusOnRun = (act: () => void) => (): void => {
    act();
    runButton.current?.focus();
  };

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
      setTimeout(setCopied, COPIED_MS, false);
    } catch {
      model.set({ notice: { text: say('copyFailed'), endsOnEdit: true, actions: [] } });
    }
  }

  return (
    <div className="actions" part="actions">
      {/* First, so that its coming and going moves no other button. */}
      {canStop && (
        <button
          type="button"
          className="button"
          part="button stop"
          onClick={leavingFocusOnRun(() => model.runs.stop())}
        >
          <Icon name="stop" />
          <span className="shrinks">{say('stop')}</span>
        </button>
      )}
      {model.isEdited && !showsSolution && (
        <IconButton icon="reset" label={say('reset')} onClick={leavingFocusOnRun(() => model.reset())} />
      )}
      <IconButton
        icon={isCopied ? 'tick' : 'copy'}
        label={say(isCopied ? 'copied' : 'copy')}
        onClick={() => void copy()}
      />
      {solution !== undefined && (
        <button
          type="button"
          className="button"
          part="button solution"
          onClick={() => model.toggleSolution()}
        >
          <Icon name={showsSolution ? 'back' : 'bulb'} />
          <span className="shrinks">{say(showsSolution ? 'hideSolution' : 'showSolution')}</span>
        </button>
      )}
      {hasChecks && !showsSolution && (
        <button type="button" className="button" part="button check" onClick={() => model.start('check')}>
          <Icon name="tick" />
          <span>{say('check')}</span>
        </button>
      )}
      <button
        type="button"
        className="button primary"
        ref={runButton}
        part="button run"
        title={say('runShortcut')}
        onClick={() => model.start()}
      >
        <Icon name="run" />
        <span>{say('run')}</span>
      </button>
    </div>
  );
}
