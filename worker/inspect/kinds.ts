// How each kind of built-in object is introduced, and what it holds apart from its properties.
import type { Branch, Leaf } from '../protocol.ts';
import {
  type Callable,
  Number,
  SafeMap,
  apply,
  describe,
  each,
  enumerableKeys,
  getPrototypeOf,
  getterOf,
  hasOwn,
  indexOf,
  isArray,
  isObject,
  matches,
  min,
  realm,
  slice,
  sourceOf,
  uncurry,
} from '../realm/intrinsics.ts';
import { peekIterator } from './iterators.ts';
import { counted, hexByte, leafOf, leafText, note } from './leaves.ts';
import {
  constructorName,
  functionName,
  isNative,
  ownValue,
  readSafely,
  searchChain,
  unwrap,
} from './reflect.ts';

export const MAX_ITEMS = 100;
/** Listing the keys of a longer array costs more than its rare extra properties are worth. */
const MAX_LISTED_LENGTH = 10_000;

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

const isIndex = (key: string): boolean => matches(/^(0|[1-9]\d*)$/, key) && +key < 2 ** 32 - 1;
const omitIndices = (length: number): Kind['omit'] => (length > MAX_LISTED_LENGTH ? true : isIndex);
const tagText = (tag: string): string => (tag ? ` [${tag}]` : '');

export function prefix({ className, tag }: Subject, fallback: string, size = ''): string {
  if (className !== null) return className + size + tagText(tag);
  if (tag === 'Module') return '[Module: null prototype]';
  return `[${fallback}${size}: null prototype]${tagText(tag === fallback ? '' : tag)}`;
}

function noteRest(members: Members, rest: number): void {
  if (rest > 0) members.remark(note(`... ${counted(rest, 'more item')}`));
}

export function listItems(members: Members, length: number, itemAt: (index: number) => unknown): void {
  for (let index = 0; index < min(length, MAX_ITEMS); index++) members.item(itemAt(index));
  noteRest(members, length - MAX_ITEMS);
}

function nextPresent(array: object, from: number, length: number): number {
  const scanned = min(length, from + MAX_LISTED_LENGTH);
  for (let index = from; index < scanned; index++) if (hasOwn(array, index)) return index;
  if (scanned === length) return length;
  const keys = enumerableKeys(array);
  for (let index = 0; index < keys.length && isIndex(keys[index] as string); index++) {
    if (+(keys[index] as string) >= from) return +(keys[index] as string);
  }
  return length;
}

function listWithHoles(members: Members, array: object, length: number): void {
  let index = 0;
  for (let rows = 0; index < length && rows < MAX_ITEMS; rows++) {
    const present = nextPresent(array, index, length);
    if (present === index) members.property(`${index++}`);
    else {
      members.remark(note(`<${counted(present - index, 'empty item')}>`));
      index = present;
    }
  }
  noteRest(members, length - index);
}

function arrayKind(subject: Subject, head: string): Kind {
  const length = Number(ownValue(subject.object, 'length'));
  return {
    head,
    shape: 'list',
    omit: omitIndices(length),
    contents: (members) => listWithHoles(members, subject.object, length),
  };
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
  if (matches(/^class(?![\w$]|\s*\()/, sourceOf(object))) {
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

function errorKind({ object, className }: Subject): Kind {
  const ownName = readSafely(object, 'name');
  const message = readSafely(object, 'message');
  let name = typeof ownName === 'string' ? ownName : 'Error';
  if (className && className !== name && matches(/^(Type|Range|Syntax|Reference)?Error$/, name)) {
    name = indexOf(className, name) >= 0 ? className : `${className} [${name}]`;
  }
  const text = message === undefined || isObject(message) ? '' : slice(leafOf(message).text, 0, 10_000);
  return {
    head: text ? `${name}: ${text}` : name,
    shape: 'bare',
    omit: (key) => matches(/^(name|message|stack)$/, key),
    contents: (members) =>
      each(['cause', 'errors'], (key) => {
        if (describe(object, key)?.enumerable === false) members.property(key, `[${key}]`);
      }),
  };
}

const classifiers = new SafeMap<unknown, Classifier>();

/** A classifier may throw for an object that only pretends to be of its kind. */
export const classify = (prototype: unknown, classifier: Classifier): void =>
  void classifiers.set(prototype, classifier);

each([new Map(), new Set()], (sample) => {
  const prototype = getPrototypeOf(sample) as Set<unknown>;
  const name = sample instanceof Map ? 'Map' : 'Set';
  const sizeOf = getterOf<number>(prototype, 'size');
  const entriesOf = uncurry(prototype.entries);
  const next = uncurry(sample.entries().next as () => { value: [unknown, unknown] });
  classify(prototype, (subject) => {
    const size = sizeOf(subject.object);
    return {
      head: prefix(subject, name, `(${size})`),
      shape: 'record',
      contents(members) {
        const entries = entriesOf(subject.object);
        for (let index = 0; index < min(size, MAX_ITEMS); index++) {
          const entry = next(entries).value;
          if (name === 'Map') members.pair(entry[0], entry[1]);
          else members.item(entry[0]);
        }
        noteRest(members, size - MAX_ITEMS);
      },
    };
  });
  classify(getPrototypeOf(sample.entries()), ({ object }) => {
    const kind: Kind = {
      head: `[${name} Iterator]`,
      shape: 'record',
      contents(members) {
        const rest = members.mayTouch ? peekIterator(object) : null;
        if (!rest) return members.remark(note('<items unknown>'));
        if (rest.isEntries) kind.head = `[${name} Entries]`;
        listItems(members, rest.items.length, (index) => rest.items[index]);
      },
    };
    return kind;
  });
});

each([WeakMap, WeakSet], (type) =>
  classify(type.prototype, (subject) => ({
    head: prefix(subject, 'Object'),
    shape: 'record',
    contents: (members) => members.remark(note('<items unknown>')),
  })),
);

const deref = uncurry(WeakRef.prototype.deref);
classify(WeakRef.prototype, (subject) => {
  const target: unknown = deref(subject.object);
  return { head: prefix(subject, 'WeakRef'), shape: 'record', contents: (members) => members.item(target) };
});

classify(Promise.prototype, (subject) => ({
  head: prefix(subject, 'Promise'),
  shape: 'record',
  contents: (members) => members.promise(),
}));
classify(Error.prototype, errorKind);

const subclassPrefix = (subject: Subject, name: string): string =>
  subject.className === name && !subject.tag ? '' : `${prefix(subject, name)} `;

const timeOf = uncurry(Date.prototype.getTime);
const isoText = uncurry(Date.prototype.toISOString);
classify(Date.prototype, (subject) => {
  const time = timeOf(subject.object);
  return {
    head: subclassPrefix(subject, 'Date') + (time === time ? isoText(subject.object) : 'Invalid Date'),
    shape: 'bare',
  };
});

const patternOf = getterOf<string>(RegExp.prototype, 'source');
const FLAGS = {
  d: 'hasIndices',
  g: 'global',
  i: 'ignoreCase',
  m: 'multiline',
  s: 'dotAll',
  u: 'unicode',
  v: 'unicodeSets',
  y: 'sticky',
};
const flagReaders = Object.entries(FLAGS)
  .filter((flag) => flag[1] in RegExp.prototype)
  .map((flag) => ({ letter: flag[0], isSet: getterOf<boolean>(RegExp.prototype, flag[1]) }));
classify(RegExp.prototype, (subject) => {
  let head = `${subclassPrefix(subject, 'RegExp')}/${slice(patternOf(subject.object), 0, 10_000)}/`;
  each(flagReaders, ({ letter, isSet }) => (head += isSet(subject.object) ? letter : ''));
  return { head, short: head, shape: 'bare' };
});

each<{ name: string; prototype: object }>(
  [Number, String, Boolean, Symbol, BigInt],
  ({ name, prototype }) => {
    const valueOf = uncurry(prototype.valueOf);
    classify(prototype, ({ object, className, tag }) => {
      const value: unknown = valueOf(object);
      return {
        head: `[${name}${className === name ? '' : ` (${className})`}: ${leafText(leafOf(value))}]${tagText(tag)}`,
        shape: 'bare',
        omit: typeof value === 'string' ? omitIndices(value.length) : undefined,
      };
    });
  },
);

const Bytes = Uint8Array;
const typedPrototype = getPrototypeOf(Uint8Array.prototype) as object;
const typedLength = getterOf<number>(typedPrototype, 'length');
classify(typedPrototype, (subject) => {
  const length = typedLength(subject.object);
  return {
    head: prefix(subject, 'TypedArray', `(${length})`),
    shape: 'list',
    omit: omitIndices(length),
    contents: (members) => listItems(members, length, (index) => (subject.object as unknown[])[index]),
  };
});

const bufferLength = getterOf<number>(ArrayBuffer.prototype, 'byteLength');
classify(ArrayBuffer.prototype, (subject) => {
  const length = bufferLength(subject.object);
  return {
    head: prefix(subject, 'ArrayBuffer'),
    shape: 'record',
    contents(members) {
      const bytes = length ? new Bytes(subject.object as ArrayBuffer) : [];
      let hex = '';
      for (let index = 0; index < min(length, MAX_ITEMS); index++)
        hex += (index ? ' ' : '') + hexByte(bytes[index] as number);
      const rest = length > MAX_ITEMS ? ` ... ${counted(length - MAX_ITEMS, 'more byte')}` : '';
      members.remark(note(`<${hex}${rest}>`), '[Uint8Contents]');
      members.field('byteLength', length);
    },
  };
});

classify(DataView.prototype, (subject) => ({
  head: prefix(subject, 'DataView'),
  shape: 'record',
  contents: (members) =>
    each(['byteLength', 'byteOffset', 'buffer'], (key) =>
      members.field(key, readSafely(subject.object, key)),
    ),
}));

/** The browser's own objects keep their state behind native getters, which are safe to read. */
function platformContents({ object, className }: Subject): Kind['contents'] {
  const prototype = getPrototypeOf(object) as object;
  if (!className || !isNative(ownValue(prototype, 'constructor')) || object === realm) return undefined;
  return (members) => {
    const forEach = ownValue(prototype, 'forEach');
    if (matches(/^(URLSearchParams|Headers|FormData)$/, className) && isNative(forEach)) {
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
