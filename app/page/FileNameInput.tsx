import { type KeyboardEvent, type ReactNode, useRef } from 'react';
import { VERBATIM_INPUT, isForInputMethod } from '../ui/input/verbatim.ts';
import type { PlaypenModel } from '../playpen/model/model.ts';
import { useFirstFocus } from '../ui/input/useFirstFocus.ts';
import { tabNameFor } from './files.ts';

interface Props {
  model: PlaypenModel;
  /** The file to rename. Without it, one is added. */
  tab?: string;
  onDone(): void;
}

export function FileNameInput({ model, tab, onDone }: Props): ReactNode {
  const field = useFirstFocus<HTMLInputElement>();

  const isOver = useRef(false);

  function finish(shown = model.code.get().tab): void {
    isOver.current = true;
    onDone();
    model.code.set({ tab: shown, jump: {} });
  }

  /** Returns what is wrong with the name, if anything. */
  function accept(typed: string): string {
    try {
      const name = tabNameFor(typed, model.code.get().texts, tab);
      if (tab === undefined) model.code.edit(name, '');
      else if (name !== tab) model.code.renameTab(tab, name);
      finish(name);
      return '';
    } catch (error) {
      return (error as Error).message;
    }
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const input = event.currentTarget;
    if (isForInputMethod(event.nativeEvent)) return;
    if (event.key === 'Escape') finish();
    if (event.key !== 'Enter') return;
    event.preventDefault();
    input.setCustomValidity(accept(input.value));
    input.reportValidity();
  }

  /** A click elsewhere accepts the name, or what the reader types next would go into another file. */
  function onLeave(typed: string): void {
    if (isOver.current || !document.hasFocus()) return;
    const problem = typed.trim() && accept(typed);
    if (problem) model.notices.flash(problem);
    onDone();
  }

  return (
    <input
      ref={field}
      className="file-name"
      aria-label="File name"
      placeholder="math.js"
      defaultValue={tab?.replace(/^\.\//, '')}
      {...VERBATIM_INPUT}
      onFocus={({ target }) => target.select()}
      onInput={({ currentTarget }) => currentTarget.setCustomValidity('')}
      onBlur={({ target }) => onLeave(target.value)}
      onKeyDown={onKeyDown}
    />
  );
}
