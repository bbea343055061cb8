// Runs one round (a run, an evaluation or a call) and says when nothing of it is pending.
import type { Outcome } from '../../protocol/results.ts';
import type { Snapshot } from '../../protocol/values.ts';
import type { CompiledSource, Round } from '../../wire/messages.ts';
import { takeOverDynamicCode } from '../globals/dynamicCode.ts';
import { acceptLeaks, scanForLeaks, widenWatch } from '../globals/leaks.ts';
import { type Callable, Function, Promise, TypeError, apply, each, when } from '../intrinsics.ts';
import { send } from '../link.ts';
import { holdAtMost, holdForNextTask, noteWaiting, whenIdle } from '../pending/activity.ts';
import { replay } from '../replay.ts';
import { failureOf, reportProblem, reportUncaught, resetErrorCount } from '../report/errors.ts';
import { flushDropped, hideOutput, resetOutputCaps } from '../report/output.ts';
import { watchIterators } from '../snapshot/iterators.ts';
import { watchThen } from '../snapshot/promises.ts';
import { snapshot } from '../snapshot/snapshot.ts';
import { execute, hooks, lastAwaitedSite, wasIncidental } from './execute.ts';
import { type Extension, announce, services } from './packServices.ts';

/** Time for native work that we do not track to settle an `await` before it is called hopeless. */
const LAST_CHANCE_MS = 250;

export interface RoundOptions {
  /** In a page, an `await` may be waiting for a click. */
  mayAwaitEvents?: boolean;
  /** A page calls back once its markup is ready for this source, or with false if that is a script which it never came to. */
  awaitTurn?(source: CompiledSource, proceed: (hasTurn: boolean) => void): void;
  /** A page calls back once it has loaded. */
  whenReady?(callback: () => void): void;
  onDone: () => void;
}

function prepare(round: Round): void {
  resetErrorCount();
  resetOutputCaps();
  widenWatch(round.reach);
  if (round.iterators) widenWatch(['Map', 'Set']);
  const patchedIterators = round.iterators && watchIterators();
  const patchedThen = (round.chains || round.args !== null || round.parts.length > 0) && watchThen();
  const patchedEval = round.evaluates && takeOverDynamicCode();
  each(round.parts, ({ pack, source, data }) =>
    (Function(`${source};return exported`)() as Extension<unknown, unknown, unknown>)(
      services,
      data,
      (message) => send({ type: 'pack', pack, message }),
    ),
  );
  if (patchedIterators || patchedThen || patchedEval || round.parts.length > 0) acceptLeaks();
}

export function runRound(round: Round, options: RoundOptions): void {
  let value: Snapshot | null = null;
  let isIncidental = false;
  let returned: Outcome | null = null;
  let finished = false;
  let lastChanceAt: number | undefined | null = null;

  function done(): void {
    announce('beforeDone');
    scanForLeaks();
    flushDropped();
    try {
      send({ type: 'idle', value, isIncidental, returned });
    } catch (uncloneable) {
      send({ type: 'idle', value, returned: failureOf(uncloneable) });
    }
    options.onDone();
  }

  function idle(): void {
    if (finished || options.mayAwaitEvents) return done();
    if (lastChanceAt !== lastAwaitedSite()) {
      lastChanceAt = lastAwaitedSite();
      holdAtMost(LAST_CHANCE_MS);
      return void whenIdle(idle);
    }
    replay.giveUp();
    const message =
      'This await can never finish: its promise is still pending, and nothing is left that could settle it.';
    if (round.args) returned = { ok: false, name: 'UnsettledAwait', message };
    else reportProblem('UnsettledAwait', message, { site: lastAwaitedSite() });
    done();
  }

  function afterSources(): void {
    if (options.whenReady) options.whenReady(() => announce('afterSources'));
    else announce('afterSources');
  }

  function call(callee: unknown, args: unknown[]): void {
    const stopWaiting = noteWaiting();
    const settle = (outcome: Outcome): void => {
      stopWaiting();
      returned = outcome;
      finished = true;
    };
    finished = false;
    const result = new Promise((resolve) => {
      if (typeof callee !== 'function') throw new TypeError(`${round.sources[0]?.source} is not a function`);
      resolve(apply(callee as Callable, undefined, args));
    });
    when(
      result,
      (result) => settle({ ok: true, value: result }),
      (thrown) => settle(failureOf(thrown)),
    );
  }

  function runFrom(index: number): void {
    const compiled = round.sources[index] as CompiledSource;
    const isHidden = compiled.isHidden === true;
    const wasHidden = index > 0 && round.sources[index - 1]?.isHidden === true;
    if (wasHidden && !isHidden) {
      acceptLeaks();
      hideOutput(false);
    }
    function begin(hasTurn: boolean): void {
      if (!hasTurn) return runFrom(index + 1);
      // Only now, since what a page's scripts print and leak meanwhile is the reader's to see.
      if (isHidden && !wasHidden) {
        if (index > 0) scanForLeaks();
        hideOutput(true);
      }
      runSource(index);
    }
    if (options.awaitTurn) options.awaitTurn(compiled, begin);
    else begin(true);
  }

  function runSource(index: number): void {
    const isLast = index === round.sources.length - 1;
    let completion: unknown;
    const compiled = round.sources[index] as CompiledSource;
    const isHidden = compiled.isHidden === true;
    const release = noteWaiting();
    let hasGoneOn = false;
    const goOn = (): void => {
      if (hasGoneOn) return;
      hasGoneOn = true;
      if (compiled.isQuiet && !round.sources[index + 1]?.isQuiet) holdForNextTask(() => runFrom(index + 1));
      else runFrom(index + 1);
    };
    hooks.detach = () => holdForNextTask(goOn);
    execute(compiled, {
      onValue(result) {
        completion = result;
        isIncidental = wasIncidental(result);
        if (isLast && !round.args) value = result === undefined ? null : snapshot(result);
      },
      onEnd() {
        release();
        if (!isLast) return goOn();
        finished = true;
        if (round.args) call(completion, round.args);
        afterSources();
      },
      onThrow(thrown) {
        release();
        if (compiled.mayFail) return goOn();
        // As on any page, one script's error does not keep the next from running.
        if (!isLast && !isHidden) {
          reportUncaught(thrown);
          return goOn();
        }
        finished = true;
        value = null;
        if (isHidden) hideOutput(false);
        if (round.args) returned = failureOf(thrown);
        else if (!replay.isReplaying) reportUncaught(thrown);
        if (isLast) afterSources();
      },
    });
  }

  try {
    prepare(round);
  } catch (thrown) {
    // An earlier round may have broken a built-in that a pack needs.
    reportUncaught(thrown);
    return done();
  }
  whenIdle(idle);
  runFrom(0);
}
