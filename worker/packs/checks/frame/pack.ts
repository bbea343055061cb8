import suiteScript from 'script:worker/packs/checks/realm/main.ts';
import type { Pass } from '../../../frame/compile/pass.ts';
import { topLevelNamesOf } from '../../../frame/compile/passes/topLevel.ts';
import type { Build, Pack, PackRun } from '../../../frame/pack.ts';
import { printSnapshot } from '../../../frame/text/print.ts';
import { SUITE_NAMES } from '../names.ts';
import type { ChecksData, ChecksMessage } from '../wire.ts';
import { importsNodeAssert, plannedNames } from './plan.ts';

function begin(build: Build): PackRun<ChecksMessage> {
  const { checks } = build.job;
  if (checks === null) return {};
  let topLevel: string[] = [];
  let planned: string[] = [];
  let needsAssert = false;
  let data: ChecksData | undefined;

  const noteTopLevel: Pass = ({ tree }) => {
    topLevel = topLevelNamesOf(tree);
  };

  const readSuite: Pass = ({ tree }) => {
    planned = plannedNames(tree);
    needsAssert = importsNodeAssert(tree);
  };

  return {
    needsScope: true,
    passes: { read: (role) => (role === 'main' ? noteTopLevel : undefined) },
    /** Names the checks, as far as they can be told without running anything. */
    async prepare() {
      try {
        await build.program.compile(checks, {
          strict: false,
          translate: build.translatorFor('suite', 'checks'),
          passes: [readSuite],
        });
      } catch {
        // The real compilation reports it.
      }
      build.report({ type: 'plan', names: planned, skipped: [] });
    },
    async compileOwn() {
      data = {
        compiled: await build.compile(checks, 'suite', { file: 'checks', parameters: [...SUITE_NAMES] }),
        topLevel,
        planned,
        ...(needsAssert && { assertScript: await build.library('assert') }),
      };
    },
    realmPart: (isFirst) => (isFirst ? { source: suiteScript, data } : undefined),
    receive(message) {
      if (message.type === 'plan') return build.report(message);
      const { index, check, compared } = message;
      const texts = compared && {
        expected: printSnapshot(compared.expected, 2),
        received: printSnapshot(compared.received, 2),
      };
      build.report({ type: 'check', index, check: { ...check, ...texts } });
    },
  };
}

const pack: Pack<ChecksMessage> = { begin };

export default pack;
