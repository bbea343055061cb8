// The commands that only a menu has.
import type { Editing } from '../../editor/editing.ts';
import { applyEdit } from '../../editor/keys.ts';
import { spanOf } from '../../editor/text/change.ts';
import { type Command, keys } from '../../ui/menu/command.ts';
import type { PlaypenModel } from '../model/model.ts';
import { copyText } from './clipboard.ts';

export const historyCommands = (model: PlaypenModel): Command[] =>
  (['undo', 'redo'] as const).map((direction) => ({
    label: model.get().say(direction),
    keys: direction === 'undo' ? keys('Ctrl+Z', '⌘Z') : keys('Ctrl+Y', '⇧⌘Z'),
    isDisabled: !model.isEditable || !model.document.next(direction),
    act: () => model.travel(direction),
  }));

/** The start of the menu under a right click. */
export function editorCommands(model: PlaypenModel, editing: Editing): Command[] {
  const { say } = model.get();
  const { document } = editing;
  const { text, selection } = document;
  const span = spanOf(selection);
  const selected = text.slice(span.from, span.to);
  // The browser may ask the reader first, and they may have moved on since.
  const put = (insert: string): unknown =>
    model.document === document && document.text === text && applyEdit(editing, { ...span, insert });
  async function paste(): Promise<void> {
    try {
      const pasted = await navigator.clipboard.readText();
      if (pasted) put(pasted.replace(/\r\n?/g, '\n'));
    } catch {
      model.notices.flash(say('pasteFailed'));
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
  ];
}
