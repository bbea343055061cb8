// Sets a realm up and answers the frame. The worker and the preview differ only in their Environment.
import { watchPromises } from '../snapshot/promises.ts';
import { watchProxies } from '../snapshot/reflect.ts';
import { holdForNextTask, watchRejections } from '../pending/activity.ts';
import { installConsole } from '../report/console.ts';
import { type DirectAsker, installDialogs } from '../globals/dialogs.ts';
import { settleErrand } from '../pending/errands.ts';
import { reportRejection, watchErrors } from '../report/errors.ts';
import { append, each, nativeNow, nativeSetTimeout } from '../intrinsics.ts';
import { acceptLeaks, readAhead, scanForLeaks, startWatching } from '../globals/leaks.ts';
import { connect, halt, isHalted, send } from '../link.ts';
import type { RealmSettings, Round, ToRealm } from '../../wire/messages.ts';
import { trackNativeWork } from '../pending/nativeWork.ts';
import { trackNetwork } from '../pending/network.ts';
import { flushDropped } from '../report/output.ts';
import { keepSourcesTrue } from '../globals/functionSources.ts';
import { adoptStandIn, isDeclared } from '../globals/standIn.ts';
import { type RoundOptions, runRound } from './round.ts';
import { stackHasLines } from '../report/trace.ts';
import { prepareExecution } from './execute.ts';
import { warmUp } from './warmUp.ts';

const SCAN_EVERY_MS = 250;
const READ_AHEAD = { afterMs: 40, batch: 60 };

export interface Environment {
  /** Patches globals before the leak baseline is taken. */
  install(): void;
  /** Called with the run's settings, before its first round. */
  start?(settings: RealmSettings): void;
  /** Decides when a message from the frame is handled. */
  deliver?(handle: () => void): void;
  beforeRound?(round: Round, runBusyMs: number): void;
  /** Whether code has run outside a round since this was last asked. */
  hasRun?(): boolean;
  isPage?: boolean;
  awaitTurn?: RoundOptions['awaitTurn'];
  whenReady?: RoundOptions['whenReady'];
  askDirectly?: DirectAsker;
}

export function serve(port: MessagePort, environment: Environment): void {
  let settings: RealmSettings | null = null;
  let scannedAt = 0;
  const rounds: Round[] = [];
  let nextRound = 0;
  let isInRound = false;

  function runNextRound(): void {
    const round = rounds[nextRound];
    if (isInRound || !round || isHalted()) return;
    isInRound = true;
    scannedAt = nativeNow();
    environment.beforeRound?.(round, settings?.busyMs ?? round.busyMs);
    nextRound++;
    runRound(round, {
      mayAwaitEvents: environment.isPage,
      awaitTurn: environment.awaitTurn,
      whenReady: environment.whenReady,
      onDone() {
        isInRound = false;
        runNextRound();
      },
    });
  }

  function start(given: RealmSettings): void {
    settings = given;
    prepareExecution(given);
    environment.start?.(given);
    if (environment.start) acceptLeaks();
  }

  function handle(message: ToRealm): void {
    switch (message.type) {
      case 'start':
        start(message.settings);
        each(message.rounds, (round) => append(rounds, round));
        return runNextRound();
      case 'round':
        append(rounds, message.round);
        return runNextRound();
      case 'reply':
        return settleErrand(message.id, message.outcome);
      case 'halt':
        return halt({ type: 'halted', reason: 'asked' });
      case 'ping':
        send({ type: 'pong' });
        flushDropped();
        if (nativeNow() - scannedAt < SCAN_EVERY_MS || !(isInRound || environment.hasRun?.())) return;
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
  watchRejections(reportRejection);
  watchProxies();
  watchPromises(holdForNextTask);
  keepSourcesTrue();
  trackNativeWork();
  trackNetwork();
  environment.install();
  adoptStandIn();
  // Declarations are no leaks, and neither are the numbers by which a page lists its frames.
  startWatching(
    (key) => isDeclared(key) || (environment.isPage === true && typeof key === 'string' && `${+key}` === key),
  );

  connect(port, (message) =>
    environment.deliver ? environment.deliver(() => handle(message)) : handle(message),
  );
  send({ type: 'ready', traits: { stackHasLines } });
  nativeSetTimeout(useIdleTime, READ_AHEAD.afterMs);
}
