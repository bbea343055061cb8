// What stands below the log: a question, blocked requests, storage, leaks, checks and the prompt line.
import type { ReactNode } from 'react';
import { useModel } from '../model/useModel.ts';
import type { Checks } from '../../console/panels/Checks.tsx';
import { Leaks } from '../../console/panels/Leaks.tsx';
import { PromptLine } from '../../console/panels/PromptLine.tsx';
import { QuestionForm } from '../../console/panels/QuestionForm.tsx';
import { Blocked } from './Blocked.tsx';
import { StoredItems } from './StoredItems.tsx';
import type { PlaypenModel } from '../model/model.ts';
import type { RunView } from '../model/runView.ts';
import { isEarlierCode } from '../model/snippet.ts';

interface Props {
  model: PlaypenModel;
  view: RunView;
  isStepping: boolean;
  /** Undefined until it has loaded. */
  ChecksView: typeof Checks | undefined;
}

export function Panels({ model, view, isStepping, ChecksView }: Props): ReactNode {
  const { runs } = model;
  useModel(model);
  const { say } = model.get();
  const { step } = model.stepping.get();
  const { result, question } = view;
  const isStale = !model.isAsRun || view.isOutdated;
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
      <StoredItems model={model} view={view} />
      <Leaks leaks={isStepping && !step?.isLast ? [] : view.leaks} />
      <div className="announced" aria-live="polite">
        {ChecksView && result?.checks && (
          <ChecksView isStale={isStale} checks={result.checks} skipped={result.skippedChecks ?? []} />
        )}
      </div>
      {view.isAlive && result && !question && !isStepping && (
        <PromptLine history={runs.history} onEnter={(line) => void runs.evaluate(line)} />
      )}
    </>
  );
}
