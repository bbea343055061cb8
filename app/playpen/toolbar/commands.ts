// Everything in the toolbar, in order. A new command is an entry here, its words in ui/labels.ts and perhaps a picture in ui/Icon.tsx.
import type { IconName } from '../../ui/Icon.tsx';
import type { Command } from '../../ui/menu/command.ts';
import type { PlaypenModel } from '../model/model.ts';
import { copyShown } from './clipboard.ts';
import { historyCommands } from './menuCommands.ts';
import { formatCommand } from './shortcuts.ts';

export interface ToolbarCommand extends Command {
  /** Makes it a button, which stays in sight. The others are items of the menu. */
  button?: { name: string; icon: IconName; title?: string; isPressed?: boolean };
  isHidden?: boolean;
  /** A button that comes and goes stands apart from the others, so that none of them moves. */
  comesAndGoes?: boolean;
}

/** `ofHost` is what the element or the playground adds to the menu. */
export function toolbarCommands(model: PlaypenModel, ofHost: Command[]): ToolbarCommand[] {
  const { say, readOnly, canStep } = model.get();
  const { texts: solution, isShown: showsSolution } = model.solution.get();
  const { step } = model.stepping.get();

  function toggleStepping(): void {
    if (step) model.stepping.stop();
    else model.stepTo({ to: 'moment', index: model.host.firstStep?.() ?? 0 });
  }

  const commands: ToolbarCommand[] = [
    {
      label: say('stop'),
      button: { name: 'stop', icon: 'stop' },
      comesAndGoes: true,
      isHidden: !model.runs.canStop,
      act: () => model.runs.stop(),
    },
    {
      label: say('leaveWindow'),
      button: { name: 'leave-window', icon: 'shrink' },
      isHidden: !model.layout.get().fillsWindow,
      act: () => model.layout.set({ fillsWindow: false }),
    },
    {
      label: say('check'),
      button: { name: 'check', icon: 'tick' },
      isHidden: model.settings.checks === undefined,
      act: () => model.start('check'),
    },
    {
      label: say('step'),
      button: { name: 'step', icon: 'step', title: say('stepTitle'), isPressed: step !== null },
      isHidden: !canStep,
      act: toggleStepping,
    },
    {
      label: say('run'),
      button: { name: 'run', icon: 'run', title: say('runShortcut') },
      act: () => model.start(),
    },
    {
      label: say(showsSolution ? 'hideSolution' : 'showSolution'),
      group: 'exercise',
      part: 'button solution',
      isHidden: solution === undefined,
      act: () => model.toggleSolution(),
    },
    ...historyCommands(model).map((command) => ({ ...command, isHidden: readOnly })),
    { ...formatCommand(model), isHidden: readOnly },
    { label: say('copy'), act: () => void copyShown(model) },
    ...ofHost,
    {
      label: say('clearStorage'),
      group: 'reset',
      isHidden: model.storage.isEmpty,
      act: () => model.clearStorage(),
    },
    {
      label: say('reset'),
      group: 'reset',
      isHidden: readOnly && !model.code.isEdited,
      isDisabled: !model.code.isEdited || showsSolution,
      act: () => model.reset(),
    },
  ];
  return commands.filter(({ isHidden }) => !isHidden);
}
