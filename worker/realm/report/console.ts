import { LIMITS } from '../../protocol/limits.ts';
import type { Level } from '../../protocol/results.ts';
import {
  type Bag,
  type Callable,
  SafeMap,
  String,
  append,
  each,
  enumerableKeys,
  isObject,
  min,
  realm,
  uncurry,
} from '../intrinsics.ts';
import { defineBuiltIn } from '../patch.ts';
import { replay } from '../replay.ts';
import { formatArguments } from '../snapshot/arguments.ts';
import { readSafely } from '../snapshot/reflect.ts';
import { DEFAULT_DEPTH, snapshot } from '../snapshot/snapshot.ts';
import { tabulate } from '../snapshot/table.ts';
import { changeGroupDepth, print } from './output.ts';

const toFixed = uncurry(Number.prototype.toFixed);
const counts = new SafeMap<string, number>();
const timers = new SafeMap<string, number>();

const log = (level: Level, args: unknown[]): void => print(level, () => formatArguments(args));
const say = (level: Level, text: string): void => print(level, () => [{ text }]);
const labelOf = (label: unknown): string => (label === undefined ? 'default' : String(label));

/** Puts a prefix before the message without taking away its role as a format string. */
function prefixed(prefix: string, args: unknown[]): unknown[] {
  if (args.length === 0) return [prefix];
  const isText = typeof args[0] === 'string';
  const all: unknown[] = [isText ? `${prefix}: ${args[0] as string}` : `${prefix}:`];
  for (let index = isText ? 1 : 0; index < args.length; index++) append(all, args[index]);
  return all;
}

function logTime(level: Level, label: string, extra: unknown[]): void {
  const start = timers.get(label);
  if (start === undefined) return say('warn', `Timer '${label}' does not exist`);
  const ms = replay.now() - start;
  const all: unknown[] = ['%s: %s', label, ms < 1000 ? `${+toFixed(ms, 3)}ms` : `${toFixed(ms / 1000, 3)}s`];
  each(extra, (item) => append(all, item));
  log(level, all);
}

function openGroup(level: Level, args: unknown[]): void {
  if (args.length > 0) log(level, args);
  changeGroupDepth(1);
}

const methods = {
  log: (...args: unknown[]): void => log('log', args),
  info: (...args: unknown[]): void => log('info', args),
  warn: (...args: unknown[]): void => log('warn', args),
  error: (...args: unknown[]): void => log('error', args),
  debug: (...args: unknown[]): void => log('debug', args),
  dirxml: (...args: unknown[]): void => log('dirxml', args),
  trace: (...args: unknown[]): void => log('trace', prefixed('Trace', args)),
  group: (...args: unknown[]): void => openGroup('group', args),
  groupCollapsed: (...args: unknown[]): void => openGroup('groupCollapsed', args),
  groupEnd: (): void => changeGroupDepth(-1),
  clear(): void {
    changeGroupDepth(-Infinity);
    say('clear', '');
  },
  assert(condition?: unknown, ...args: unknown[]): void {
    if (!condition) log('assert', prefixed('Assertion failed', args));
  },
  dir(value?: unknown, options?: unknown): void {
    const asked = isObject(options) ? readSafely(options, 'depth') : undefined;
    const levels = typeof asked === 'number' ? asked : DEFAULT_DEPTH;
    const depth = min(asked === null ? Infinity : levels, LIMITS.valueDepth - 2);
    print('dir', () => [{ value: snapshot(value, depth), depth }]);
  },
  table(data?: unknown, columns?: unknown): void {
    print(
      'table',
      () => formatArguments([data]),
      () => tabulate(data, columns),
    );
  },
  count(label?: unknown): void {
    const name = labelOf(label);
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    say('count', `${name}: ${count}`);
  },
  countReset(label?: unknown): void {
    if (!counts.delete(labelOf(label))) say('warn', `Count for '${labelOf(label)}' does not exist`);
  },
  time(label?: unknown): void {
    const name = labelOf(label);
    if (timers.has(name)) say('warn', `Timer '${name}' already exists`);
    else timers.set(name, replay.now());
  },
  timeLog: (label?: unknown, ...args: unknown[]): void => logTime('timeLog', labelOf(label), args),
  timeEnd(label?: unknown): void {
    logTime('timeEnd', labelOf(label), []);
    timers.delete(labelOf(label));
  },
};

export function installConsole(): void {
  each(enumerableKeys(methods), (name) =>
    defineBuiltIn(realm.console as object, name, (methods as Bag)[name] as Callable),
  );
}
