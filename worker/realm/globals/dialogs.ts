import type { Answer, Question } from '../../protocol/results.ts';
import { Error, String, realm, slice } from '../intrinsics.ts';
import { isHalted } from '../link.ts';
import { defineBuiltIn } from '../patch.ts';
import { replay } from '../replay.ts';
import { print } from '../report/output.ts';
import { traceHere } from '../report/trace.ts';

const MAX_QUESTION_CHARS = 5000;

/** Answers on the spot, or returns undefined to have the question asked by replay. */
export type DirectAsker = (question: Question) => Answer | undefined;

const textOf = (value: unknown): string =>
  slice(value === undefined ? '' : String(value), 0, MAX_QUESTION_CHARS);

export function installDialogs(canAsk: () => boolean, askDirectly?: DirectAsker): void {
  function ask(question: Question): Answer {
    const trace = traceHere();
    if (!canAsk()) return null;
    if (isHalted()) throw new Error('The run has stopped');
    const recorded = replay.recall();
    const answer = recorded === undefined ? askDirectly?.(question) : recorded;
    return answer === undefined ? replay.ask(question, trace) : answer;
  }

  const dialogs = {
    alert(...args: unknown[]): void {
      const text = args.length === 0 ? '' : String(args[0]);
      print('alert', () => [{ text }]);
    },
    prompt(message?: unknown, initial?: unknown): Answer {
      const question: Question = { kind: 'prompt', message: textOf(message) };
      if (initial !== undefined) question.initial = textOf(initial);
      return ask(question);
    },
    confirm: (message?: unknown): boolean => ask({ kind: 'confirm', message: textOf(message) }) === true,
  };
  defineBuiltIn(realm, 'alert', dialogs.alert);
  defineBuiltIn(realm, 'prompt', dialogs.prompt);
  defineBuiltIn(realm, 'confirm', dialogs.confirm);
}
