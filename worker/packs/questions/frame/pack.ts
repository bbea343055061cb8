// A realm cannot block on the reader's answer. It stops at the question instead, and a new realm
// runs the snippet again in silence, fed from a tape, until it reaches that question.
import replayScript from 'script:worker/packs/questions/realm/main.ts';
import { mayUse } from '../../../frame/compile/globalUse.ts';
import type { Build, Pack, PackRun } from '../../../frame/pack.ts';
import { placeOf } from '../../../frame/text/stacks.ts';
import type { QuestionsMessage, Tape } from '../wire.ts';
import { Requests } from './requests.ts';

function begin(build: Build): PackRun<QuestionsMessage> {
  if (!build.job.canAsk) return {};
  const requests = new Requests();
  let mayAsk = false;
  let tape: Tape | undefined;

  return {
    passes: { read: () => (context) => (mayAsk ||= mayUse(context, ['prompt', 'confirm'])) },
    realmPart(isFirst) {
      if (!isFirst || !mayAsk) return undefined;
      const seed = [...crypto.getRandomValues(new Int32Array(4))];
      tape = { seed, clock: [], entropy: [], order: [], answers: [], timeOrigin: null };
      return { source: replayScript, data: tape };
    },
    receive(message) {
      switch (message.type) {
        case 'ask':
          Object.assign(tape as Tape, message.tape);
          build.session.suspend();
          return build.report({
            type: 'ask',
            question: { ...message.question, ...placeOf(message.trace, build.program) },
          });
        case 'replayed':
          return build.report(message);
        case 'fetch':
          return build.session.runErrand(message.id, () => requests.send(message.id, message.request));
        case 'read':
          return build.session.runErrand(message.id, () => requests.read(message.of));
        case 'abort':
          return requests.abort(message.of);
      }
    },
    obey(command) {
      if (command.type !== 'answer') return;
      tape?.answers.push(command.answer);
      build.session.startAgain();
    },
    release: () => requests.abortAll(),
  };
}

const pack: Pack<QuestionsMessage> = { begin };

export default pack;
