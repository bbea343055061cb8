// A fresh realm compiles each of our functions when it is first called. A spare that has time on
// its hands calls them all once, so that the reader's run does not pay for it.
import { type Callable, Function, realm } from './intrinsics.ts';
import { scanForLeaks } from './leaks.ts';
import { sendingNowhere } from './link.ts';
import { resetOutputCaps } from './output.ts';

const REHEARSAL = 'console.log(1); console.log("%s", "", [1], { key: null })';

export function warmUp(): void {
  sendingNowhere(() => {
    (Function('console', REHEARSAL) as Callable)(realm.console);
    scanForLeaks();
  });
  resetOutputCaps();
}
