// Once the reader has touched the page, its state cannot be replayed, so a question goes to the
// browser's own dialog: the only thing that can block a handler.
import type { Answer, Question } from '../../../../protocol/results.ts';
import { postTo } from '../../../../realm/intrinsics.ts';
import { halt } from '../../../../realm/link.ts';
import { endStretch, guard } from '../limits/guard.ts';

/** Counted since the reader last had the page to themselves. */
const OFFER_EXIT = { onCancelAfter: 3, always: 20 };

const nativePrompt = prompt.bind(window);
const nativeConfirm = confirm.bind(window);
let inARow = 0;

export function resetDialogCount(): void {
  inARow = 0;
}

/** `signals` goes straight to the host, since the frame between us is blocked along with the page. */
export function askNatively(question: Question, signals: MessagePort): Answer {
  postTo(signals, true);
  const answer =
    question.kind === 'prompt'
      ? nativePrompt(question.message, question.initial)
      : nativeConfirm(question.message);
  const wasCancelled = answer === null || answer === false;
  const offersExit =
    ++inARow % OFFER_EXIT.always === 0 || (wasCancelled && inARow >= OFFER_EXIT.onCancelAfter);
  const goesOn = !offersExit || nativeConfirm('This code keeps asking. Let it go on? Cancel stops it.');
  postTo(signals, false);
  endStretch();
  if (!goesOn) halt({ type: 'halted', reason: 'quit' });
  guard.check();
  return answer;
}
