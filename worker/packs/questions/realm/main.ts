import { Error } from '../../../realm/intrinsics.ts';
import type { Extension } from '../../../realm/run/packServices.ts';
import type { QuestionsMessage, Tape } from '../wire.ts';
import { fetchThroughFrame } from './fetch.ts';
import { recordOnto } from './recording.ts';
import { loadTape } from './tape.ts';

const ASTRAY = 'The snippet took a different path when it was resumed after a question.';

const questions: Extension<Tape, unknown, QuestionsMessage> = (services, tape, tell) => {
  const { replay } = services;
  let unrepeatable: string | undefined;

  services.widenWatch(['Performance', 'Crypto', 'Date', 'Math']);
  const deck = loadTape(tape, services, (ms, isAstray) => {
    tell({ type: 'replayed', ms });
    if (isAstray) services.reportProblem('ReplayError', ASTRAY);
  });
  recordOnto(tape, deck, replay);
  replay.fetch = (request) => fetchThroughFrame(request, services, tell);
  replay.requested = (api) => (unrepeatable = api);
  replay.ask = (question, trace) => {
    if (unrepeatable)
      throw new Error(
        `${question.kind}() cannot follow a request made with ${unrepeatable} here. Use fetch, or ask first.`,
      );
    services.halt({ type: 'pack', pack: 'questions', message: { type: 'ask', question, trace, tape } });
    throw new Error('The run is waiting for an answer');
  };
};

export default questions;
