// Sets a realm up and answers the frame. The worker and the preview differ only in their Environment.
import { watchPromises } from '../inspect/promises.ts';
import { watchProxies } from '../inspect/reflect.ts';
import { installConsole } from './console.ts';
import { type DirectAsker, installDialogs } from './dialogs.ts';
import { settleErrand } from './errands.ts';
import { reportProblem, watchErrors } from './errors.ts';
import { append, each, nativeNow, nativeSetTimeout } from './intrinsics.ts';
import { acceptLeaks, readAhead, scanForLeaks, startWatching, widenWatch } from './leaks.ts';
import { connect, halt, isHalted, send } from './link.ts';
import type { RealmSettings, Step, ToRealm } from './messages.ts';
import { trackNativeWork } from './nativeWork.ts';
import { trackNetwork } from './network.ts';
import { flushDropped } from './output.ts';
import { recordOnto } from './recording.ts';
import { loadTape } from './replay.ts';
import { keepSourcesTrue } from './sources.ts';
import { adoptStandIn, isPublished } from './standIn.ts';
import { runStep } from './step.ts';
import { stackHasLines } from './trace.ts';
import { prepareUnits } from './units.ts';
import { warmUp } from './warmUp.ts';

const SCAN_EVERY_MS = 250;
const READ_AHEAD = { afterMs: 40, batch: 60 };

export interface Environment {
  /** Patches globals before the leak baseline is taken. */
  install(): void;
  /** Called with the run's settings, before its first step. */
  start?(settings: RealmSettings): void;
  /** Decides when a message from the frame is handled. */
  deliver?(handle: () => void): void;
  beforeStep?(step: Step, runBusyMs: number): void;
  /** Whether code has run outside a step since this was last asked. */
  hasRun?(): boolean;
  isPage?: boolean;
  askDirectly?: DirectAsker;
}

export function serve(port: MessagePort, environment: Environment): void {
  let settings: RealmSettings | null = null;
  let scannedAt = 0;
  const steps: Step[] = [];
  let nextStep = 0;
  let stepping = false;

  function runNextStep(): void {
    const step = steps[nextStep];
    if (stepping || !step || isHalted()) return;
    stepping = true;
    scannedAt = nativeNow();
    environment.beforeStep?.(step, settings?.busyMs ?? step.busyMs);
    nextStep++;
    runStep(step, {
      mayAwaitEvents: environment.isPage,
      onDone() {
        stepping = false;
        runNextStep();
      },
    });
  }

  function start(given: RealmSettings): void {
    settings = given;
    prepareUnits(given);
    if (given.tape) {
      widenWatch(['Performance', 'Crypto', 'Date', 'Math']);
      recordOnto(given.tape);
      loadTape(given.tape, () =>
        reportProblem(
          'ReplayError',
          'The snippet took a different path when it was resumed after a question.',
        ),
      );
    }
    environment.start?.(given);
    if (given.tape || environment.start) acceptLeaks();
  }

  function handle(message: ToRealm): void {
    switch (message.type) {
      case 'start':
        start(message.settings);
        each(message.steps, (step) => append(steps, step));
        return runNextStep();
      case 'step':
        append(steps, message.step);
        return runNextStep();
      case 'reply':
        return settleErrand(message.id, message.outcome);
      case 'halt':
        return halt({ type: 'halted' });
      case 'ping':
        send({ type: 'pong' });
        flushDropped();
        if (nativeNow() - scannedAt < SCAN_EVERY_MS || !(stepping || environment.hasRun?.())) return;
        scanForLeaks();
        scannedAt = nativeNow();
    }
  }

  function useIdleTime(): void {
    if (settings) return;
    if (readAhead(READ_AHEAD.batch)) nativeSetTimeout(useIdleTime);
    else warmUp();
  }

  installConsole();
  installDialogs(() => settings?.canAsk === true, environment.askDirectly);
  watchErrors();
  watchProxies();
  watchPromises();
  keepSourcesTrue();
  trackNativeWork();
  trackNetwork();
  environment.install();
  adoptStandIn();
  // Declarations are no leaks, and neither are the numbers by which a page lists its frames.
  startWatching(
    (key) =>
      isPublished(key) || (environment.isPage === true && typeof key === 'string' && `${+key}` === key),
  );

  connect(port, (message) =>
    environment.deliver ? environment.deliver(() => handle(message)) : handle(message),
  );
  send({ type: 'ready', traits: { stackHasLines } });
  nativeSetTimeout(useIdleTime, READ_AHEAD.afterMs);
}
