import suiteScript from 'script:worker/checks/main.ts';
import type { Pass } from '../compile/pass.ts';
import { declaredBy } from '../compile/survey.ts';
import type { Build, Pack, PackRun } from '../frame/packs.ts';
import type { ChecksData } from './main.ts';
import { SUITE_NAMES } from './names.ts';
import { plannedNames } from './plan.ts';

function begin(build: Build): PackRun {
  const { checks } = build.job;
  if (checks === null) return {};
  let topLevel: string[] = [];
  let planned: string[] = [];

  const noteTopLevel: Pass = ({ ast }) => {
    topLevel = ast.body.flatMap((node) =>
      node.type === 'ImportDeclaration'
        ? []
        : declaredBy((node.type === 'ExportNamedDeclaration' && node.declaration) || node),
    );
  };

  return {
    pass: (role) => (role === 'main' ? noteTopLevel : undefined),
    plan() {
      try {
        build.program.compile(checks, {
          strict: false,
          translate: build.translatorFor('checks'),
          passes: [(context) => (planned = plannedNames(context))],
        });
      } catch {
        // The real compilation reports it.
      }
      return planned;
    },
    extend(step, isFirst) {
      if (!isFirst) return;
      const data: ChecksData = {
        unit: build.compile(checks, 'checks', { file: 'checks', parameters: [...SUITE_NAMES] }),
        topLevel,
        planned,
      };
      step.extensions.push({ source: suiteScript, data });
    },
  };
}

const pack: Pack = { begin };

export default pack;
