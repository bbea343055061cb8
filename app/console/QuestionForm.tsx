import { type ReactNode, useId, useState } from 'react';
import { VERBATIM_INPUT, isForInputMethod } from '../editor/verbatim.ts';
import { useFirstFocus } from '../playpen/useFirstFocus.ts';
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
  const field = useFirstFocus<HTMLInputElement>(takesFocus);
  const confirm = useFirstFocus<HTMLButtonElement>(takesFocus && !isPrompt);
  const cancel = (): void => onAnswer(isPrompt ? null : false);
  return (
    <form
      className="question"
      part="question"
      onSubmit={(event) => {
        event.preventDefault();
        onAnswer(isPrompt ? text : true);
      }}
      onKeyDown={(event) => event.key === 'Escape' && !isForInputMethod(event.nativeEvent) && cancel()}
    >
      <span id={id} translate="no">
        {question.message || say('question')}
      </span>
      {isPrompt && (
        <input
          aria-labelledby={id}
          ref={field}
          {...VERBATIM_INPUT}
          value={text}
          onFocus={(event) => event.currentTarget.select()}
          onChange={(event) => setText(event.target.value)}
        />
      )}
      <button className="button primary" ref={confirm} aria-describedby={id}>
        {say('ok')}
      </button>
      <button type="button" className="button" onClick={cancel}>
        {say('cancel')}
      </button>
    </form>
  );
}
