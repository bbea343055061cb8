// Tells what kind of object a value is. builtIns.ts and the page add their kinds with `classify`.
import type { Branch, Leaf } from '../../protocol/values.ts';
import {
  type Callable,
  SafeMap,
  apply,
  describe,
  each,
  enumerableKeys,
  getPrototypeOf,
  hasOwn,
  indexOf,
  isArray,
  isObject,
  isOneOf,
  realm,
  sourceOf,
  uncurry,
} from '../intrinsics.ts';
import { MAX_ITEMS, arrayKind, noteRest } from './lists.ts';
import {
  constructorName,
  functionName,
  isNative,
  ownValue,
  readSafely,
  searchChain,
  unwrap,
} from './reflect.ts';

/** A method may be named `class` too, but has no prototype. */
const isClass = (object: object): boolean =>
  indexOf(sourceOf(object), 'class') === 0 && describe(object, 'prototype')?.writable === false;

/** Receives the members of one object. */
export interface Members {
  item(value: unknown): void;
  pair(key: unknown, value: unknown): void;
  field(key: string, value: unknown): void;
  /** An own property, read through its descriptor. `label` is absent for an array's item. */
  property(key: string | symbol, label?: string): void;
  remark(leaf: Leaf, key?: string): void;
  promise(): void;
  /** False when looking must leave no trace, not even a harmless one. */
  mayTouch: boolean;
}

export interface Kind {
  head: string;
  shape: Branch['shape'];
  short?: string;
  contents?: (members: Members) => void;
  /** Which own properties to leave out; `true` for all of them. */
  omit?: true | ((key: string) => boolean);
}

export interface Subject {
  object: object;
  /** Null for an object without a prototype. */
  className: string | null;
  /** Its `Symbol.toStringTag`, where that adds anything. */
  tag: string;
}

type Classifier = (subject: Subject) => Kind;

export const tagText = (tag: string): string => (tag ? ` [${tag}]` : '');

export function prefix({ className, tag }: Subject, fallback: string, size = ''): string {
  if (className !== null) return className + size + tagText(tag);
  if (tag === 'Module') return '[Module: null prototype]';
  return `[${fallback}${size}: null prototype]${tagText(tag === fallback ? '' : tag)}`;
}

const functionTypes = new SafeMap<unknown, string>();
functionTypes.set(
  getPrototypeOf(async () => {}),
  'AsyncFunction',
);
functionTypes.set(
  getPrototypeOf(function* () {}),
  'GeneratorFunction',
);
functionTypes.set(
  getPrototypeOf(async function* () {}),
  'AsyncGeneratorFunction',
);

function functionKind({ object, className, tag }: Subject): Kind {
  const name = functionName(object);
  const parent = getPrototypeOf(object);
  if (isClass(object)) {
    const parentName = typeof parent === 'function' ? functionName(parent) : '';
    return {
      head: `[class ${name || '(anonymous)'}${parentName && ` extends ${parentName}`}]`,
      shape: 'bare',
    };
  }
  const type = functionTypes.get(parent) ?? 'Function';
  const base = `[${type}${className === null ? ' (null prototype)' : ''}${name ? `: ${name}` : ' (anonymous)'}]`;
  return {
    head: base + (className === type || className === null ? '' : ` ${className}`) + tagText(tag),
    shape: 'bare',
  };
}

const classifiers = new SafeMap<unknown, Classifier>();

/** A classifier may throw for an object that only pretends to be of its kind. */
export const classify = (prototype: unknown, classifier: Classifier): void =>
  void classifiers.set(prototype, classifier);

/** The browser's own objects keep their state behind native getters, which are safe to read. */
function platformContents({ object, className }: Subject): Kind['contents'] {
  const prototype = getPrototypeOf(object) as object;
  if (!className || !isNative(ownValue(prototype, 'constructor')) || object === realm) return undefined;
  return (members) => {
    const forEach = ownValue(prototype, 'forEach');
    if (isOneOf('URLSearchParams Headers FormData', className) && isNative(forEach)) {
      let count = 0;
      apply(forEach as Callable, object, [
        (value: unknown, key: unknown) => count++ < MAX_ITEMS && members.pair(key, value),
      ]);
      return noteRest(members, count - MAX_ITEMS);
    }
    searchChain(
      prototype,
      (link) =>
        each(enumerableKeys(link), (key) => {
          const value = isNative(describe(link, key)?.get) ? readSafely(object, key) : undefined;
          if (value !== undefined && !isObject(value)) members.field(key, value);
        }) as undefined,
    );
  };
}

const builtInTag = uncurry(Object.prototype.toString);
const { toStringTag } = Symbol;

export function subjectOf(object: object): Subject {
  const className = constructorName(object);
  const tag = readSafely(object, toStringTag);
  const isShown = typeof tag === 'string' && tag !== className && !describe(object, toStringTag)?.enumerable;
  return { object, className, tag: isShown ? tag : '' };
}

export function kindOf(subject: Subject): Kind {
  const { object, className, tag } = subject;
  if (typeof object === 'function') return functionKind(subject);
  if (isArray(object)) {
    return arrayKind(
      subject,
      className === 'Array' && !tag ? '' : prefix(subject, 'Array', `(${object.length})`),
    );
  }
  const prototype = getPrototypeOf(object);
  const classifier = prototype && searchChain(prototype, (link) => classifiers.get(link));
  try {
    if (classifier) return classifier(subject);
  } catch {
    // It inherits from a built-in without being one.
  }
  if (className !== 'Object' || tag) {
    const isPlainChain = prototype !== null && unwrap(prototype) === prototype;
    return {
      head: prefix(subject, 'Object'),
      shape: 'record',
      contents: isPlainChain ? platformContents(subject) : undefined,
    };
  }
  const isArguments =
    hasOwn(object, 'callee') &&
    !searchChain(object, (link) => describe(link, toStringTag)) &&
    builtInTag(object) === '[object Arguments]';
  return { head: isArguments ? '[Arguments]' : '', shape: 'record' };
}
