// The hooks that recorded code calls. None may throw, or change a value that passes through it.
import {
  type Callable,
  Promise,
  describe,
  each,
  getPrototypeOf,
  indexOf,
  isObject,
  ownKeys,
  parseInt,
  slice,
  when,
} from '../../../realm/intrinsics.ts';
import type { Extension } from '../../../realm/run/packServices.ts';
import type { Recorded, RecorderData, RecorderHooks, TimelineHooks, VariableGetter } from '../wire.ts';
import { watchGenerators } from './generators.ts';
import { Jobs } from './jobs.ts';
import { watchPrintingJobs } from './printingJobs.ts';
import { NONE, Recorder } from './recorder.ts';
import type { Scope } from './scope.ts';
import { type Frame, Stack } from './stack.ts';
import { watchTimers } from './timers.ts';

const { iterator } = Symbol;

const main: Extension<RecorderData, TimelineHooks, Recorded> = (services, data, tell) => {
  const { ownValue, searchChain, sourceOf, unwrap } = services.inspect;
  const recorder = new Recorder(data, services, tell);
  const { closures, members } = recorder.heap;
  const jobs = new Jobs(recorder, data.hasJobs, services.microtask, () => between());
  const stack = new Stack(recorder, jobs);

  /** Near the end of the stack any of our calls may fail. The record then stops, and the program goes on. */
  function safely<A, B, C, Result>(
    work: (a: A, b: B, c: C) => Result,
  ): (a?: A, b?: B, c?: C) => Result | undefined {
    return (a, b, c) => {
      if (!recorder.isOn) return undefined;
      try {
        return work(a as A, b as B, c as C);
      } catch {
        recorder.isOn = hooks.isOn = false;
        return undefined;
      }
    };
  }

  /** For a hook that is given the frame in which it is called, and returns its last argument. */
  function inFrame<Value>(
    work: (frame: Frame, value: Value) => unknown,
  ): (frame: Frame | undefined, value: Value) => Value {
    const safe = safely((frame: Frame, value: Value) => stack.hear(frame) && work(frame, value));
    return (frame, value) => {
      if (recorder.isOn) safe(frame, value);
      return value;
    };
  }

  function atStep<Value>(
    work: (frame: Frame, step: number, value: Value) => unknown,
  ): (frame: Frame | undefined, step: number, value: Value) => Value {
    const safe = safely(
      (frame: Frame, step: number, value: Value) => stack.hear(frame) && work(frame, step, value),
    );
    return (frame, step, value) => {
      if (recorder.isOn) safe(frame, step, value);
      return value;
    };
  }

  const mayPause = (kind: 'await' | 'yield'): RecorderHooks<Frame>['mayAwait'] =>
    atStep((frame, step) => {
      frame.mayPause = kind;
      frame.place = step;
    });

  const keep = safely((scope: Scope, made: object) => {
    const note = (value: unknown): unknown =>
      typeof value === 'function' && !closures.has(value) && closures.set(value, scope);
    if (typeof made === 'function') note(made);
    else each(ownKeys(made), (key) => isMethod(ownValue(made, key), key) && note(ownValue(made, key)));
  });
  /** A function that was only put into the object has been noted where it was made, or keeps nothing. */
  const isMethod = (value: unknown, key: PropertyKey): boolean =>
    isObject(value) && ownValue(value, 'name') === key && ownValue(value, 'prototype') === undefined;

  const noteFrame = data.hasGenerators
    ? watchGenerators(recorder, stack, safely, services.inspect)
    : () => null;
  const resumed = inFrame(() => null);
  const between = safely(() => stack.unwind());
  const caught = safely((frame: Frame, value: unknown) => stack.hear(frame) && stack.noteThrow(frame, value));

  const hooks: RecorderHooks<Frame, Scope> = {
    isOn: true,
    scope: safely((template: number, outer: Scope | null, read: VariableGetter) =>
      recorder.newScope(template, outer || null, read),
    ),
    lap: safely((scope: Scope, read: VariableGetter) => {
      if (scope.isUsed) return recorder.newScope(scope.template, scope.outer, read);
      scope.read = read;
      return scope;
    }),
    lapBegun: safely((scope: Scope) => (scope.isUsed = true)),
    enter: safely((step: number, scope: Scope | null) => {
      const frame = stack.enter(step, scope || null, 'call');
      noteFrame(frame);
      return frame;
    }),
    prepares: safely((step: number, scope: Scope | null) => stack.enter(step, scope || null, 'statement')),
    prepared: inFrame((frame) => {
      recorder.catchUp(frame);
      stack.end(frame);
    }),
    // The constructor that a class lacks passes its arguments on without asking any iterator that a lesson could change.
    spread: (list: ArrayLike<unknown>, at = 0): object => ({
      [iterator]: () => ({ next: () => ({ done: at >= list.length, value: list[at++] }) }),
    }),
    at: atStep((frame, step, scope: Scope | null) => stack.arrive(frame, step, scope || null)),
    tested: inFrame((frame, value) => stack.tested(frame, !!value)),
    result: inFrame((frame, value) => (frame.result = value)),
    leave: inFrame((frame) => stack.leave(frame)),
    leaveWith: inFrame((frame, value) => {
      frame.result = value;
      stack.leave(frame);
    }),
    throws: inFrame((frame, value) => {
      stack.forgetThrow();
      stack.noteThrow(frame, value);
    }),
    threw: caught,
    caught(...args: unknown[]): void {
      caught(args[0] as Frame, args.length > 1 ? args[1] : NONE);
      if (args[0]) stack.recover(args[0] as Frame);
    },
    awaits: atStep((frame, step, value) => stack.pause(frame, 'await', step, value)),
    // Where its result cannot be wrapped, a job of ours goes just ahead of the one that resumes it.
    awaitsUnseen: atStep((frame, step, value) => {
      stack.pause(frame, 'await', step, value);
      const resume = (): unknown => resumed(frame, null);
      if (!isObject(value) || searchChain(value, (link) => describe(link, 'then')) === undefined)
        services.microtask(resume);
      else if (
        unwrap(value) === value &&
        getPrototypeOf(value) === Promise.prototype &&
        ownKeys(value).length === 0
      )
        void when(value as Promise<unknown>, resume, resume);
    }),
    yields: atStep((frame, step, value) => stack.pause(frame, 'yield', step, value)),
    mayAwait: mayPause('await'),
    delegates: mayPause('yield'),
    resumed,
    made(scope: Scope | undefined, made: object): object {
      if (scope) keep(scope, made);
      return made;
    },
    fields: safely((maker: object, names: string[], read: Callable) =>
      members.notePrivateFields(ownValue(maker, 'prototype'), { names, read }),
    ),
  };
  services.hooks.timeline = hooks;
  // Compiled code reads this at every step, and a getter would slow all that runs after the record has stopped.
  recorder.onStop = () => (hooks.isOn = false);

  function placeOf(callback: Callable): number | undefined {
    const text = sourceOf(callback);
    const at = indexOf(text, data.entryMark) + data.entryMark.length;
    return at < data.entryMark.length ? stack.top?.place : parseInt(slice(text, at, at + 10));
  }
  watchTimers(recorder, jobs, services.now, placeOf);

  const takePrintingPlace = data.hasJobs ? watchPrintingJobs(() => stack.top?.place) : () => undefined;

  const momentOf = safely((thrown: unknown) => stack.momentOf(thrown));
  services.watchers.error = momentOf;
  services.watchers.print = safely((isInBackground: boolean) => {
    const place = takePrintingPlace();
    if (stack.top || !(isInBackground && data.hasQuietSetup)) stack.print(place);
  });
  const flush = (): void => {
    between();
    recorder.flush();
  };
  services.on('beforeDone', flush);
  services.onHalt(() => recorder.flush());
  recorder.flush();
};

export default main;
