// What code with functions, blocks or loops needs, and a few straight lines do not: its scopes, and a watch on its loops.
import type { Build, Pack, PackRun } from '../../../frame/pack.ts';
import type { Pass } from '../../../frame/compile/pass.ts';
import { analyzeScopes } from './analyze.ts';
import { type Suspect, markLoops } from './loopSites.ts';
import { LoopWatch, foresee } from './loopWatch.ts';

function begin({ program }: Build): PackRun {
  const suspects: (() => Suspect[])[] = [];
  const loops = new LoopWatch();
  const pass: Pass = (context) => void suspects.push(markLoops(context));
  const allSuspects = (): Suspect[] => suspects.flatMap((list) => list());
  return {
    analyzeScopes,
    passes: { outermost: () => pass },
    noteLoop: (site, isEntered) => loops.note(site, isEntered),
    explainHalt: (isBusy) => loops.explain(program, allSuspects(), isBusy),
    foreseeHalt: () => foresee(program, allSuspects()),
  };
}

const pack: Pack = { begin };

export default pack;
