import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { VERBATIM_INPUT, isForInputMethod } from '../../ui/input/verbatim.ts';
import { useConsoleHost } from '../context.ts';

interface Props {
  /** Earlier lines, oldest first. */
  history: string[];
  onEnter(code: string): void;
}

export function PromptLine({ history, onEnter }: Props): ReactNode {
  const { say } = useConsoleHost();
  const [line, setLine] = useState({ text: '', draft: '', back: 0 });

  function onKeyDown(event: KeyboardEvent): void {
    if (isForInputMethod(event.nativeEvent)) return;
    if (event.key === 'Enter' && line.text.trim()) {
      onEnter(line.text);
      setLine({ text: '', draft: '', back: 0 });
    } else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      event.preventDefault();
      const back = Math.min(history.length, Math.max(0, line.back + (event.key === 'ArrowUp' ? 1 : -1)));
      setLine({ ...line, back, text: history[history.length - back] ?? line.draft });
    }
  }

  return (
    <div className="prompt-line" part="prompt">
      <input
        aria-label={say('promptLine')}
        placeholder={say('promptLine')}
        {...VERBATIM_INPUT}
        value={line.text}
        onChange={({ target: { value } }) => setLine({ text: value, draft: value, back: 0 })}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
