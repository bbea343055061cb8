// A fresh realm compiles each of our functions when it is first called. A spare that has time on
// its hands calls them once, so that the reader's run does not pay for it.
import { whenIdle } from '../pending/activity.ts';
import { scanForLeaks, widenWatch } from '../globals/leaks.ts';
import { sendingNowhere } from '../link.ts';
import { resetOutputCaps } from '../report/output.ts';
import { execute } from './execute.ts';

const code =
  '(function(_,result){return function(){result(console.log(1),console.log("%s","",[1],{key:null}))}})';

export function warmUp(): void {
  const ignore = (): void => {};
  sendingNowhere(() => {
    widenWatch(['console']);
    execute(
      { code, source: '', spans: [], linesAbove: 0, isAsync: false },
      { onValue: ignore, onEnd: ignore, onThrow: ignore },
    );
    for (let laps = 0; laps < 3; laps++) scanForLeaks();
  });
  resetOutputCaps();
  whenIdle(ignore);
}
