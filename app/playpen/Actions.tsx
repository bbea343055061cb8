import { type ReactNode, useRef, useState, useSyncExternalStore } from 'react';
import { type Command, copyText } from './command.ts';
import { Icon } from './Icon.tsx';
import { IconButton } from './IconButton.tsx';
import type { PlaypenModel } from './model.ts';
import { formatCommand } from './shortcuts.ts';
import { withExtras } from './useExtras.ts';

const COPIED_MS = 1500;

interface Props {
  model: PlaypenModel;
  text: string;
  hasChecks: boolean;
  /** Buttons where there is room, and otherwise items of a menu. */
  commands: Command[];
}

export function Actions({ model, text, hasChecks, commands }: Props): ReactNode {
  const { say, solution, showsSolution, readOnly, canStep, step } = useSyncExternalStore(
    model.subscribe,
    model.get,
  );
  const canStop = useSyncExternalStore(model.runs.subscribe, () => {
    const { status, isEvaluating, isAlive, hasPreview } = model.runs.get();
    return status === 'running' || isEvaluating || (isAlive && hasPreview);
  });
  const runButton = useRef<HTMLButtonElement>(null);
  const [isCopied, setCopied] = useState(false);

  /** For a button that is about to disappear. */
  const leavingFocusOnRun = (act: () => void) => (): void => {
    act();
    runButton.current?.focus({ preventScroll: true });
  };

  async function copy(): Promise<void> {
    setCopied(await copyText(model, text));
    setTimeout(setCopied, COPIED_MS, false);
  }
  const optional: Command[] = [
    ...commands,
    ...(readOnly ? [] : [formatCommand(model)]),
    { label: say(isCopied ? 'copied' : 'copy'), icon: isCopied ? 'tick' : 'copy', act: () => void copy() },
  ];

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
      {optional.map(({ label, icon = 'more', keys, isDisabled, act }, at) => (
        <IconButton
          // Counted from the end, so that a button stays itself as others come and go before it.
          key={optional.length - at}
          className="when-wide"
          icon={icon}
          label={label}
          title={keys ? `${label} (${keys})` : label}
          aria-disabled={isDisabled}
          onClick={isDisabled ? undefined : act}
        />
      ))}
      <IconButton
        className="when-narrow"
        icon="more"
        label={say('more')}
        aria-haspopup="menu"
        onClick={({ currentTarget }) =>
          withExtras(({ openMenu, historyCommands }) =>
            openMenu(currentTarget, [...(readOnly ? [] : historyCommands(model)), ...optional]),
          )
        }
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
      {canStep && (
        <button
          type="button"
          className="button"
          part="button step"
          title={say('stepTitle')}
          aria-pressed={step !== null}
          onClick={() =>
            step ? model.stopStepping() : model.stepTo({ to: 'moment', index: model.host.firstStep?.() ?? 0 })
          }
        >
          <Icon name="step" />
          <span className="shrinks">{say('step')}</span>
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
