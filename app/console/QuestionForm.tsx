import { type ReactNode, useId, useState } from 'react';
import type { Answer, Question } from '../runner/index.ts';
import { useConsoleHost } from './context.ts';

interface Props {
  question: Question;
  /** False for a run that the reader did not start, which must not pull them from their reading. */
  takesFocus: boolean;
  onAnswer(answer: Answer): void;
}

export function QuestionForm({ question, takesFocus, onAnswer }: Props): ReactNode {
  const { say } = useConsoleHost();
  const [text, setText] = useState(question.initial ?? '');
  const id = useId();
  const isPrompt = question.kind === 'prompt';
  const cancel = (): void => onAnswer(isPrompt ? null : false);
  return (
    <form
      className="question"
      part="question"
      onSubmit={(event) => {
        event.preventDefault();
        onAnswer(isPrompt ? text : true);
      }}
      onKeyDown={(event) => event.key === 'Escape' && cancel()}
    >
      <span id={id}>{question.message || say('question')}</span>
      {isPrompt && (
        <input
          aria-labelledby={id}
          autoFocus={takesFocus}
          autoComplete="off"
          value={text}
          onFocus={(event) => event.target.select()}
          onChange={(event) => setText(event.target.value)}
        />
      )}
      <button className="button primary" autoFocus={takesFocus && !isPrompt} aria-describedby={id}>
        {say('ok')}
      </button>
      <button type="button" className="button" onClick={cancel}>
        {say('cancel')}
      </button>
    </form>
  );
}
