// What stands below the log: a question, blocked requests, leaks, checks and the prompt line.
import { type ReactNode, useSyncExternalStore } from 'react';
import { Checks } from '../console/Checks.tsx';
import { Leaks } from '../console/Leaks.tsx';
import { PromptLine } from '../console/PromptLine.tsx';
import { QuestionForm } from '../console/QuestionForm.tsx';
import { Blocked } from './Blocked.tsx';
import type { PlaypenModel } from './model.ts';
import type { RunView } from './runView.ts';
import { isEarlierCode } from './snippet.ts';

interface Props {
  model: PlaypenModel;
  view: RunView;
  isStepping: boolean;
}

export function Panels({ model, view, isStepping }: Props): ReactNode {
  const { runs } = model;
  const { say, step } = model.get();
  const { result, question } = view;
  const isStale = useSyncExternalStore(model.subscribe, () => !model.isAsRun) || view.isOutdated;
  return (
    <>
      {question && (
        <QuestionForm
          key={view.items.length}
          question={question.question}
          isFromEarlier={isEarlierCode(question.question.file, model.shownTexts, model.settings)}
          takesFocus={view.isBidden}
          onAnswer={question.answer}
        />
      )}
      <Blocked origins={view.blocked} say={say} grant={model.host.grant} />
      <Leaks leaks={isStepping && !step?.isLast ? [] : view.leaks} />
      <div className="announced" aria-live="polite">
        {result?.checks && (
          <Checks isStale={isStale} checks={result.checks} skipped={result.skippedChecks ?? []} />
        )}
      </div>
      {view.isAlive && result && !question && !isStepping && (
        <PromptLine history={runs.history} onEnter={(line) => void runs.evaluate(line)} />
      )}
    </>
  );
}
