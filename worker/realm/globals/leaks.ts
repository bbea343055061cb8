// Finds leaks by comparing the global object and the built-ins with how they were before the run.
import { LIMITS } from '../../protocol/limits.ts';
import type { Leak } from '../../protocol/results.ts';
import type { Trace } from '../../wire/messages.ts';
import {
  type Callable,
  SafeMap,
  String,
  append,
  describe,
  each,
  getPrototypeOf,
  hasOwn,
  hasProperty,
  isExtensible,
  isObject,
  isSame,
  matches,
  ownKeys,
  realm,
  slice,
} from '../intrinsics.ts';
import { onHalt, send } from '../link.ts';
import { stackHasLines, traceHere } from '../report/trace.ts';

type Key = string | symbol;

interface Holder {
  object: object;
  path: string;
  keys: Key[];
  prototype: object | null;
  wasExtensible: boolean;
  /** Each key's value or getter; UNREAD for a web interface that has not been instantiated yet. */
  members: SafeMap<Key, unknown>;
}

const UNREAD = {};
const MISSING = {};

/** Watched even when the source does not name them, since a computed key can lead there. */
const ALWAYS_WATCHED = ['Object', 'Array'];
/** Instances that a getter of the global object returns. */
const SINGLETONS = /^(crypto|performance|navigator)$/;

const holdersByRoot = new SafeMap<Key, Holder[]>();
const known = new SafeMap<object, true>();
const reported = new SafeMap<string, { kind: Leak['kind']; located: boolean }>();
const watched = new SafeMap<Key, true>();
let globalHolder: Holder;
let unreadCursor = 0;
let watchesAll = false;
let isOwnGlobal: (key: Key) => boolean = () => false;

const isInterface = (key: Key): boolean => typeof key === 'string' && key >= 'A' && key < '[';

function memberOf(object: object, key: Key): unknown {
  const descriptor = describe(object, key);
  if (!descriptor) return MISSING;
  return hasOwn(descriptor, 'value') ? descriptor.value : (descriptor.get ?? descriptor.set);
}

function baseline(
  object: object,
  path: string,
  read: (object: object, key: Key) => unknown = memberOf,
): Holder {
  const keys = ownKeys(object);
  const members = new SafeMap<Key, unknown>();
  each(keys, (key) => {
    const member = read(object, key);
    // WebKit has data properties that give a new array each time.
    members.set(key, typeof member === 'object' && member !== read(object, key) ? UNREAD : member);
  });
  known.set(object, true);
  return {
    object,
    path,
    keys,
    members,
    prototype: getPrototypeOf(object),
    wasExtensible: isExtensible(object),
  };
}

function addHolder(holders: Holder[], value: unknown, path: string, nested = false): void {
  if (!isObject(value) || known.has(value)) return;
  const holder = baseline(value, path);
  append(holders, holder);
  if (typeof value === 'function')
    return addHolder(holders, holder.members.get('prototype'), `${path}.prototype`, true);
  // Namespaces such as Intl hold constructors of their own.
  if (!nested) {
    holder.members.forEach((member, key) => {
      if (isInterface(key)) addHolder(holders, member, `${path}.${key as string}`, true);
    });
  }
}

/** Reading a web interface for the first time makes the engine build it, which is slow, so it is put off. */
function readRoot(key: Key): void {
  if (holdersByRoot.has(key) || !hasProperty(realm, key)) return;
  const holders: Holder[] = [];
  holdersByRoot.set(key, holders);
  const descriptor = describe(realm, key);
  if (globalHolder.members.get(key) === UNREAD) globalHolder.members.set(key, memberOf(realm, key));
  if (typeof key !== 'string') return;
  if (descriptor && hasOwn(descriptor, 'value')) addHolder(holders, descriptor.value, key);
  else if (matches(SINGLETONS, key)) addHolder(holders, realm[key], key, true);
}

const NAMELESS: [string, unknown][] = [
  ['TypedArray', getPrototypeOf(Uint8Array)],
  ['ArrayIterator.prototype', getPrototypeOf([][Symbol.iterator]())],
  ['Generator.prototype', (getPrototypeOf(function* () {}) as Callable).prototype],
];

/** The built-ins that no own property of the global object leads to. */
function readNameless(): void {
  if (holdersByRoot.has('')) return;
  const holders: Holder[] = [];
  holdersByRoot.set('', holders);
  each(NAMELESS, (pair) => addHolder(holders, pair[1], pair[0], true));
  each(['crypto', 'performance', 'navigator'], readRoot);
}

/** Reads a few more built-ins while the realm waits for its snippet. Returns false once all are read. */
export function readAhead(count: number): boolean {
  const { keys } = globalHolder;
  for (; count > 0 && unreadCursor < keys.length; count--) readRoot(keys[unreadCursor++] as Key);
  if (unreadCursor === keys.length) readNameless();
  return unreadCursor < keys.length;
}

export function startWatching(isOurs: (key: Key) => boolean): void {
  isOwnGlobal = isOurs;
  globalHolder = baseline(realm, '', (object, key) => (isInterface(key) ? UNREAD : memberOf(object, key)));
  widenWatch(ALWAYS_WATCHED);
}

/** Adds the built-ins that a piece of source names; null stands for all of them. */
export function widenWatch(names: string[] | null): void {
  if (names === null) {
    watchesAll = true;
    readAhead(Infinity);
  } else {
    each(names, (name) => {
      readRoot(name);
      if (holdersByRoot.has(name)) watched.set(name, true);
    });
  }
}

function pathOf(holder: Holder, key: Key): string {
  if (typeof key === 'string') return slice(holder.path ? `${holder.path}.${key}` : key, 0, 200);
  const text = String(key);
  const name = matches(/^Symbol\(Symbol\.\w+\)$/, text) ? slice(text, 7, -1) : slice(text, 0, 100);
  return `${holder.path || 'globalThis'}[${name}]`;
}

function report(
  name: string,
  kind: Leak['kind'],
  trace: (() => Trace) | null,
  located = trace !== null,
): void {
  const earlier = reported.get(name);
  if (earlier ? earlier.kind === kind && (earlier.located || !located) : reported.size >= LIMITS.leaks)
    return;
  reported.set(name, { kind, located });
  send({ type: 'leak', name, kind, trace: trace ? trace() : {} });
}

type Mode = { trace: (() => Trace) | null; located?: boolean; accept?: 'all' | 'unreported' };

function compare(holder: Holder, key: Key, mode: Mode): void {
  const before = holder.members.has(key) ? holder.members.get(key) : MISSING;
  if (before === UNREAD && hasOwn(holder.object, key)) return;
  const now = memberOf(holder.object, key);
  const unchanged = isSame(before, now);
  if (unchanged && reported.size === 0) return;
  if (holder === globalHolder && isOwnGlobal(key)) return;
  const name = pathOf(holder, key);
  if (mode.accept === 'unreported' && reported.has(name)) return;
  if (!holder.members.has(key)) append(holder.keys, key);
  holder.members.set(key, mode.accept ? now : before);
  if (unchanged || mode.accept) {
    if (reported.get(name)?.kind !== 'blocked' && reported.delete(name))
      send({ type: 'leak', name, kind: 'restored', trace: {} });
    return;
  }
  const inherited = holder === globalHolder && hasProperty(getPrototypeOf(realm) as object, key);
  const written = before === MISSING && !inherited ? 'added' : 'changed';
  report(name, now === MISSING ? 'deleted' : written, mode.trace, mode.located);
}

/** Freezing a built-in, or giving it another prototype, changes it without touching a member. */
function compareWhole(holder: Holder, mode: Mode): void {
  const prototype = getPrototypeOf(holder.object);
  const extensible = isExtensible(holder.object);
  if (mode.accept) {
    holder.prototype = prototype;
    holder.wasExtensible = extensible;
  }
  if (prototype !== holder.prototype) report(pathOf(holder, '__proto__'), 'changed', mode.trace);
  if (extensible !== holder.wasExtensible) report(holder.path || 'globalThis', 'changed', mode.trace);
}

function scanHolder(holder: Holder, mode: Mode): void {
  const { object, keys, members } = holder;
  const current = ownKeys(object);
  const isGlobal = holder === globalHolder;
  compareWhole(holder, mode);
  let inOrder = current.length === keys.length;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as Key;
    const isInPlace = current[index] === key;
    inOrder &&= isInPlace;
    // Most of the global object is interfaces that the source cannot reach, and need only still be there.
    if (isInPlace && isGlobal && !watchesAll && isInterface(key) && !watched.has(key)) continue;
    const before = members.get(key);
    if (reported.size > 0 || before === UNREAD || before !== memberOf(object, key))
      compare(holder, key, mode);
  }
  for (let index = 0; !inOrder && index < current.length && reported.size < LIMITS.leaks; index++) {
    const key = current[index] as Key;
    if (!members.has(key)) compare(holder, key, mode);
  }
}

function scanAll(mode: Mode): void {
  scanHolder(globalHolder, mode);
  holdersByRoot.forEach((holders, root) => {
    if (watchesAll || watched.has(root)) each(holders, (holder) => scanHolder(holder, mode));
  });
}

export const scanForLeaks = (): void => scanAll({ trace: null });
onHalt(scanForLeaks);

/** Makes the present state the baseline: what setup code and our own libraries did is not the reader's leak. */
export const acceptLeaks = (): void => scanAll({ trace: null, accept: 'all' });

/** The same for what has happened since the last scan, when that was a library's doing. */
export const acceptUnreportedLeaks = (): void => scanAll({ trace: null, accept: 'unreported' });

export function noteGlobalWrite(key: Key): void {
  if (reported.size < LIMITS.leaks) compare(globalHolder, key, { trace: traceHere, located: stackHasLines });
}

const visitedSites = new SafeMap<number, true>();

/** Compiled code calls this after a write to `root` or a member of it, so a later hang cannot hide it. */
export function noteWrite<T>(site: number, root: string, value: T): T {
  if (visitedSites.has(site)) return value;
  visitedSites.set(site, true);
  const mode = { trace: () => ({ site }) };
  compare(globalHolder, root, mode);
  each(holdersByRoot.get(root) ?? [], (holder) => scanHolder(holder, mode));
  return value;
}

/** Compiled strict code calls this before it assigns to a name that it never declared. */
export function noteAssignment<T>(site: number, name: string, value: T): T {
  if (!hasProperty(realm, name)) report(name, 'blocked', () => ({ site }));
  return value;
}
