// Stops V8's own debugger at each console.log of a program, and notes what it shows.
import { Session } from 'node:inspector';
import { inspect } from 'node:util';
import vm from 'node:vm';

const FILE = 'lesson-under-test';

/** For each print: the count of frames, and the innermost one's variables that hold a primitive other than undefined. */
export async function debuggerView(code) {
  const session = new Session();
  const ask = (method, params) => {
    let answer;
    session.post(method, params, (_, result) => (answer = result));
    return answer;
  };
  const ours = new Set();
  const stops = [];
  session.connect();
  session.on('Debugger.scriptParsed', ({ params: { url, scriptId } }) => url === FILE && ours.add(scriptId));
  session.on('Debugger.paused', ({ params: { callFrames } }) => {
    const frames = callFrames.filter(({ location }) => ours.has(location.scriptId));
    const variables = {};
    for (const { object } of (frames[0]?.scopeChain ?? [])
      .filter(({ type }) => type !== 'global')
      .reverse()) {
      for (const { name, value } of ask('Runtime.getProperties', {
        objectId: object.objectId,
        ownProperties: true,
      }).result) {
        if (value && 'value' in value) variables[name] = inspect(value.value);
        else delete variables[name];
      }
    }
    stops.push({ depth: frames.length, variables });
  });
  ask('Debugger.enable');
  const pause = vm.runInThisContext('() => { debugger }');
  const ignore = () => {};
  const timers = [];
  const context = vm.createContext({
    console: { log: pause },
    queueMicrotask,
    setTimeout: (callback) => timers.push(callback),
  });
  const listeners = process.listeners('unhandledRejection');
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', ignore);
  const main = vm.compileFunction(`'use strict';${code}`, [], { filename: FILE, parsingContext: context });
  for (const task of [main, () => timers.shift()?.()]) {
    try {
      task();
    } catch {
      // What it printed until then still counts.
    }
    await new Promise(setImmediate);
  }
  process.off('unhandledRejection', ignore);
  for (const listener of listeners) process.on('unhandledRejection', listener);
  session.disconnect();
  return stops;
}
