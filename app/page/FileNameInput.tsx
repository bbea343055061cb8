import type { KeyboardEvent, ReactNode } from 'react';
import { VERBATIM_INPUT, isForInputMethod } from '../editor/verbatim.ts';
import type { PlaypenModel } from '../playpen/model.ts';
import { useFirstFocus } from '../playpen/useFirstFocus.ts';
import { tabNameFor } from './files.ts';

interface Props {
  model: PlaypenModel;
  /** The file to rename. Without it, one is added. */
  tab?: string;
  onDone(): void;
}

export function FileNameInput({ model, tab, onDone }: Props): ReactNode {
  const field = useFirstFocus<HTMLInputElement>();

  /** Returns what is wrong with the name, if anything. */
  function accept(typed: string): string {
    try {
      const name = tabNameFor(typed, model.get().texts, tab);
      if (tab === undefined) model.edit(name, '');
      else if (name !== tab) model.renameTab(tab, name);
      model.set({ tab: name, jump: {} });
      onDone();
      return '';
    } catch (error) {
      return (error as Error).message;
    }
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const input = event.currentTarget;
    if (isForInputMethod(event.nativeEvent)) return;
    if (event.key === 'Escape') onDone();
    if (event.key !== 'Enter') return;
    event.preventDefault();
    input.setCustomValidity(accept(input.value));
    input.reportValidity();
  }

  return (
    <input
      ref={field}
      className="file-name"
      aria-label="File name"
      placeholder="math.js"
      defaultValue={tab?.replace(/^\.\//, '')}
      {...VERBATIM_INPUT}
      onFocus={({ target }) => target.setSelectionRange(0, target.value.lastIndexOf('.'))}
      onInput={({ currentTarget }) => currentTarget.setCustomValidity('')}
      onBlur={onDone}
      onKeyDown={onKeyDown}
    />
  );
}
