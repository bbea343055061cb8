import { type ReactNode, useId, useState } from 'react';
import { VERBATIM_INPUT, isForInputMethod } from '../../ui/input/verbatim.ts';
import { useFirstFocus } from '../../ui/input/useFirstFocus.ts';
import type { Answer, Question } from '../../runner/index.ts';
import { useConsoleHost } from '../context.ts';
import { LineLink } from '../LineLink.tsx';

interface Props {
  question: Question;
  /** It comes from code that ran before the snippet's own. */
  isFromEarlier: boolean;
  /** False for a run that the reader did not start, which must not pull them from their reading. */
  takesFocus: boolean;
  onAnswer(answer: Answer): void;
}

export function QuestionForm({ question, isFromEarlier, takesFocus, onAnswer }: Props): ReactNode {
  const { say } = useConsoleHost();
  const [text, setText] = useState(question.initial ?? '');
  const id = useId();
  const originId = isFromEarlier ? `${id}origin` : undefined;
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
      {isFromEarlier && (
        <p className="asked-by" id={originId}>
          {say('askedEarlier')} <LineLink place={question} />
        </p>
      )}
      <span id={id} translate="no">
        {question.message || say('question')}
      </span>
      {isPrompt && (
        <input
          aria-labelledby={id}
          aria-describedby={originId}
          ref={field}
          {...VERBATIM_INPUT}
          value={text}
          onFocus={(event) => event.currentTarget.select()}
          onChange={(event) => setText(event.target.value)}
        />
      )}
      <button className="button primary" ref={confirm} aria-describedby={`${id} ${originId ?? ''}`.trim()}>
        {say('ok')}
      </button>
      <button type="button" className="button" onClick={cancel}>
        {say('cancel')}
      </button>
    </form>
  );
}
