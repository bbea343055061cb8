// The commands that have a key anywhere in a playpen.
import { formatShown } from './formatShown.ts';
import { isForInputMethod } from '../../ui/input/verbatim.ts';
import { type Command, keys } from '../../ui/menu/command.ts';
import type { PlaypenModel } from '../model/model.ts';

export const formatCommand = (model: PlaypenModel): Command => ({
  label: model.get().say('format'),
  keys: keys('Shift+Alt+F', '⇧⌥F'),
  isDisabled: !model.isEditable,
  act: () => void formatShown(model),
});

function actionFor(event: KeyboardEvent, model: PlaypenModel): (() => unknown) | undefined {
  const { key, code, ctrlKey, metaKey, shiftKey, altKey } = event;
  // On a keyboard with another alphabet, a shortcut goes by the key's place.
  const letter = (/^[ -~]$/.test(key) ? key : code.replace(/^Key/, '')).toLowerCase();
  const isInField = (event.composedPath()[0] as Element).matches?.(
    ':is(input:not([type=checkbox]), textarea):not(.light textarea, .inputarea)',
  );
  if (!ctrlKey && !metaKey)
    return shiftKey && altKey && letter === 'f' && !isInField ? formatCommand(model).act : undefined;
  // Ctrl and Alt together are AltGr, which types letters.
  if (altKey) return undefined;
  if (key === 'Enter') return () => model.start();
  if (letter === 's' && !shiftKey) return () => model.save();
  if (isInField) return undefined;
  if (letter === 'z') return () => model.travel(shiftKey ? 'redo' : 'undo');
  return letter === 'y' && ctrlKey ? () => model.travel('redo') : undefined;
}

/** Takes the shortcuts that are pressed anywhere in `area`, ahead of the editors. Returns what ends it. */
export function obeyShortcuts(area: EventTarget, model: PlaypenModel): () => void {
  function onKeyDown(event: Event): void {
    const act = !isForInputMethod(event as KeyboardEvent) && actionFor(event as KeyboardEvent, model);
    if (!act) return;
    event.preventDefault();
    event.stopPropagation();
    act();
  }
  area.addEventListener('keydown', onKeyDown, true);
  return () => area.removeEventListener('keydown', onKeyDown, true);
}
