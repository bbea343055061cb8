import { type KeyboardEvent, type ReactNode, useRef } from 'react';
import { withoutDot } from '../../../worker/protocol/site.ts';
import { useFirstFocus } from '../../ui/input/useFirstFocus.ts';
import { VERBATIM_INPUT, isForInputMethod } from '../../ui/input/verbatim.ts';

interface Props {
  /** The name to start from. */
  name?: string | undefined;
  placeholder?: string;
  /** Throws with what is wrong with the name. */
  accept(typed: string): void;
  /** The reader has gone elsewhere and left a name that will not do. */
  onRefused(problem: string): void;
  onDone(takesFocus: boolean): void;
}

/** A field for the name of a file or an asset. */
export function NameInput({ name = '', placeholder, accept, onRefused, onDone }: Props): ReactNode {
  const field = useFirstFocus<HTMLInputElement>();
  const isOver = useRef(false);

  function finish(takesFocus: boolean): void {
    isOver.current = true;
    onDone(takesFocus);
  }

  /** Returns what is wrong with the name, if anything. */
  function attempt(typed: string): string {
    try {
      accept(typed);
      finish(true);
      return '';
    } catch (error) {
      return (error as Error).message;
    }
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const input = event.currentTarget;
    if (isForInputMethod(event.nativeEvent) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    // Esc would also close a dialog around it.
    event.preventDefault();
    if (event.key === 'Escape') return finish(true);
    input.setCustomValidity(attempt(input.value));
    input.reportValidity();
  }

  /** A click elsewhere accepts the name, or what the reader types next would go into another file. */
  function onLeave(typed: string): void {
    if (isOver.current || !document.hasFocus()) return;
    const problem = typed.trim() && attempt(typed);
    if (problem) onRefused(problem);
    if (!isOver.current) finish(false);
  }

  return (
    <input
      ref={field}
      className="file-name"
      aria-label="File name"
      placeholder={placeholder}
      defaultValue={withoutDot(name)}
      {...VERBATIM_INPUT}
      onFocus={({ target }) => target.select()}
      onInput={({ currentTarget }) => currentTarget.setCustomValidity('')}
      onBlur={({ target }) => onLeave(target.value)}
      onKeyDown={onKeyDown}
    />
  );
}
