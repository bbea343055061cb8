import { type FormEvent, type ReactNode, useEffect, useRef } from 'react';
import { VERBATIM_INPUT } from '../ui/input/verbatim.ts';
import type { Words } from './texts.ts';

/** A guess need not have the console's own spaces and quotes. */
const loosely = (text: string): string =>
  text
    .replace(/["'`]/g, '')
    .replace(/\s*([^\w\s.-])\s*/g, '$1')
    .replace(/\s+/g, ' ')
    .trim();

export const isRightGuess = (guess: string, printed: string): boolean => loosely(guess) === loosely(printed);

/** `onGuess` gets null when the reader would rather be shown. */
export function Guess({ words, onGuess }: { words: Words; onGuess(guess: string | null): void }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => input.current?.focus({ preventScroll: true }), []);
  function submit(event: FormEvent): void {
    event.preventDefault();
    onGuess(input.current?.value ?? '');
  }
  return (
    <form className="guess" onSubmit={submit}>
      <label>
        <span>{words('guess')}</span>
        <input ref={input} type="text" {...VERBATIM_INPUT} />
      </label>
      <button type="submit" className="button primary" part="button">
        {words('guess-check')}
      </button>
      <button type="button" className="button" part="button" onClick={() => onGuess(null)}>
        {words('guess-skip')}
      </button>
    </form>
  );
}
