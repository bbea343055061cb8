// Keeps the variables of a statement that threw, and describes them if nothing catches the error.
import type { Evidence, Fact, FailedStatement, Key, Path } from '../../wire/evidence.ts';
import {
  type Bag,
  SafeWeakMap,
  String,
  append,
  describe,
  each,
  hasOwn,
  isArray,
  isObject,
  ownKeys,
  realm,
  slice,
} from '../intrinsics.ts';
import { constructorName, isNative, readSafely, searchChain, unwrap } from '../snapshot/reflect.ts';

const MAX_KEYS = 600;
const MAX_GLOBALS = 2000;
const MAX_TEXT = 200;
/** Listing the keys of a longer list would take too long. */
const MAX_LISTED_LENGTH = 1000;

const { parse } = JSON;
const { toStringTag } = Symbol;
const boxed = Object;

const kept = new SafeWeakMap<object, FailedStatement>();

/** The first statement to hear of an error is the innermost. */
export function noteFailure(failure: FailedStatement): void {
  const thrown = failure['@error'];
  if (isObject(thrown) && !kept.has(thrown)) kept.set(thrown, failure);
}

function factOf(value: unknown, key: string, isMissing: boolean): Fact {
  const fact: Fact = {
    type: value === null ? 'null' : typeof value,
    kind: '',
    text: '',
    key,
    isMissing,
    keys: [],
    otherKeys: [],
    length: null,
  };
  if (!isObject(value)) fact.text = slice(String(value), 0, MAX_TEXT);
  const object = value == null ? null : unwrap(boxed(value) as object);
  if (!object) return fact;
  const length = readSafely(object, 'length');
  // A generator has a tag, and no constructor.
  const isAsyncGenerator = readSafely(object, toStringTag) === 'AsyncGenerator';
  fact.kind = isAsyncGenerator ? 'AsyncGenerator' : (constructorName(object) ?? 'Object');
  fact.length = typeof length === 'number' && typeof value !== 'function' ? length : null;
  searchChain(object, (link) => {
    if (link === object && (fact.length ?? 0) > MAX_LISTED_LENGTH) return;
    each(ownKeys(link), (name) => {
      if (typeof name !== 'string' || (fact.length !== null && `${+name}` === name)) return;
      const list = link === object && describe(link, name)?.enumerable ? fact.keys : fact.otherKeys;
      if (list.length < MAX_KEYS) append(list, name);
    });
  });
  return fact;
}

/** Visits each value along a path, and stops where a getter or a proxy would have the say. */
function follow(
  path: Path,
  values: Bag,
  visit?: (value: unknown, key: string, isMissing: boolean) => void,
): { value: unknown } | null {
  if (!hasOwn(values, path[0])) return null;
  let value = values[path[0]];
  visit?.(value, path[0], false);
  for (let at = 1; at < path.length; at++) {
    const key = keyFor(path[at] as Key, values);
    if (key === null || value == null || (isObject(value) && unwrap(value) !== value)) return null;
    const descriptor = searchChain(boxed(value) as object, (link) => describe(link, key));
    if (descriptor && !hasOwn(descriptor, 'value') && !isNative(descriptor.get)) return null;
    value = readSafely(boxed(value) as object, key);
    visit?.(value, key, !descriptor);
  }
  return { value };
}

function keyFor(key: Key, values: Bag): string | null {
  if (!isArray(key)) return key;
  const found = follow(key[0], values);
  if (!found || isObject(found.value) || typeof found.value === 'symbol') return null;
  if (key[1] === 0) return String(found.value);
  return typeof found.value === 'number' ? String(found.value + key[1]) : null;
}

export function evidenceFor(error: object, isAboutName: boolean): Evidence {
  const known = kept.get(error);
  const evidence: Evidence = { site: known?.['@site'], trails: [], globals: [] };
  try {
    each(known ? (parse(known['@paths']) as Path[]) : [], (path) => {
      const facts: Fact[] = [];
      follow(path, known as Bag, (value, key, isMissing) => append(facts, factOf(value, key, isMissing)));
      append(evidence.trails, { path, facts });
    });
    each(
      isAboutName ? ownKeys(realm) : [],
      (name) =>
        typeof name === 'string' && evidence.globals.length < MAX_GLOBALS && append(evidence.globals, name),
    );
  } catch {
    // The error is reported all the same.
  }
  return evidence;
}
