// The toolbar's commands: a few buttons, and a menu of the rest.
import { type ReactNode, useSyncExternalStore } from 'react';
import type { Command } from '../../ui/menu/command.ts';
import { Icon } from '../../ui/Icon.tsx';
import { MenuButton } from '../../ui/menu/MenuButton.tsx';
import type { PlaypenModel } from '../model/model.ts';
import { useModel } from '../model/useModel.ts';
import { type ToolbarCommand, toolbarCommands } from './commands.ts';

function buttonFor({ label, button, isDisabled, comesAndGoes, act }: ToolbarCommand): ReactNode {
  if (!button) return null;
  return (
    <button
      key={button.name}
      type="button"
      className={`button${button.name === 'run' ? ' primary' : ''}${comesAndGoes ? ' passing' : ''}`}
      part={`button ${button.name}`}
      title={button.title}
      aria-pressed={button.isPressed}
      aria-disabled={isDisabled}
      onClick={isDisabled ? undefined : act}
    >
      <Icon name={button.icon} />
      <span>{label}</span>
    </button>
  );
}

export function Actions({ model, ofHost }: { model: PlaypenModel; ofHost(): Command[] }): ReactNode {
  useModel(model);
  const { say } = model.get();
  useSyncExternalStore(model.runs.subscribe, () => model.runs.canStop);
  const commands = toolbarCommands(model, []);
  return (
    <div className="actions" part="actions">
      {commands.filter(({ comesAndGoes }) => comesAndGoes).map(buttonFor)}
      <MenuButton
        className={`button more-commands${model.code.isEdited ? ' edited' : ''}`}
        part="button more"
        label={say('more')}
        commands={() => toolbarCommands(model, ofHost()).filter(({ button }) => !button)}
      >
        <Icon name="more" />
        <span>{say('more')}</span>
      </MenuButton>
      {commands.filter(({ comesAndGoes }) => !comesAndGoes).map(buttonFor)}
    </div>
  );
}
