// What a reader can ask for by button, menu or key.
import type { Editing } from '../editor/editing.ts';
import { spanOf } from '../editor/text/change.ts';
import { isForInputMethod } from '../editor/verbatim.ts';
import { formatShown } from './formatShown.ts';
import type { IconName } from './Icon.tsx';
import type { PlaypenModel } from './model.ts';

export interface Command {
  label: string;
  icon?: IconName;
  keys?: string;
  isDisabled?: boolean;
  act(): void;
}

const keys = (others: string, apple: string): string => (/Mac|iP/.test(navigator.platform) ? apple : others);

export const formatCommand = (model: PlaypenModel): Command => ({
  label: model.get().say('format'),
  icon: 'format',
  keys: keys('Shift+Alt+F', '⇧⌥F'),
  isDisabled: !model.isEditable,
  act: () => void formatShown(model),
});

export const historyCommands = (model: PlaypenModel): Command[] =>
  (['undo', 'redo'] as const).map((direction) => ({
    label: model.get().say(direction),
    keys: direction === 'undo' ? keys('Ctrl+Z', '⌘Z') : keys('Ctrl+Y', '⇧⌘Z'),
    isDisabled: !model.isEditable || !model.document.next(direction),
    act: () => model.travel(direction),
  }));

/** Resolves with whether it worked; if not, the reader has been told. */
export async function copyText(model: PlaypenModel, text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    model.flash(model.get().say('copyFailed'));
    return false;
  }
}

/** The menu under a right click. */
export function editorCommands(model: PlaypenModel, editing: Editing): Command[] {
  const { say } = model.get();
  const { document } = editing;
  const { text, selection } = document;
  const span = spanOf(selection);
  const selected = text.slice(span.from, span.to);
  // The browser may ask the reader first, and they may have moved on since.
  const put = (insert: string): unknown =>
    model.document === document && document.text === text && editing.apply({ ...span, insert });
  async function paste(): Promise<void> {
    try {
      const pasted = await navigator.clipboard.readText();
      if (pasted) put(pasted.replace(/\r\n?/g, '\n'));
    } catch {
      model.flash(say('pasteFailed'));
    }
  }
  return [
    {
      label: say('cut'),
      keys: keys('Ctrl+X', '⌘X'),
      isDisabled: !selected || !model.isEditable,
      act: () => void copyText(model, selected).then((isCopied) => isCopied && put('')),
    },
    {
      label: say('copy'),
      keys: keys('Ctrl+C', '⌘C'),
      isDisabled: !selected,
      act: () => void copyText(model, selected),
    },
    {
      label: say('paste'),
      keys: keys('Ctrl+V', '⌘V'),
      isDisabled: !model.isEditable,
      act: () => void paste(),
    },
    {
      label: say('selectAll'),
      keys: keys('Ctrl+A', '⌘A'),
      act: () => editing.select({ anchor: 0, head: text.length }),
    },
    ...historyCommands(model),
    formatCommand(model),
  ];
}

function actionFor(event: KeyboardEvent, model: PlaypenModel): (() => unknown) | undefined {
  const { key, code, ctrlKey, metaKey, shiftKey, altKey } = event;
  // On a keyboard with another alphabet, a shortcut goes by the key's place.
  const letter = (/^[ -~]$/.test(key) ? key : code.replace(/^Key/, '')).toLowerCase();
  const isInField = (event.composedPath()[0] as Element).matches?.(
    ':is(input:not([type=checkbox]), textarea):not(.light textarea, .inputarea)',
  );
  if (!ctrlKey && !metaKey)
    return shiftKey && altKey && letter === 'f' && !isInField ? () => formatShown(model) : undefined;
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
