// How each of the language's own kinds of object is introduced, and what it holds.
import {
  Number,
  describe,
  each,
  getPrototypeOf,
  getterOf,
  indexOf,
  isObject,
  isOneOf,
  min,
  slice,
  uncurry,
} from '../intrinsics.ts';
import { peekIterator } from './iterators.ts';
import { counted, hexByte, leafText } from '../../wire/quoting.ts';
import { leafOf, note } from './leaves.ts';
import { readSafely } from './reflect.ts';

import { type Kind, type Subject, classify, prefix, tagText } from './kinds.ts';
import { MAX_ITEMS, listItems, noteRest, omitIndices } from './lists.ts';

function errorKind({ object, className }: Subject): Kind {
  const ownName = readSafely(object, 'name');
  const message = readSafely(object, 'message');
  let name = typeof ownName === 'string' ? ownName : 'Error';
  if (
    className &&
    className !== name &&
    isOneOf('Error TypeError RangeError SyntaxError ReferenceError', name)
  ) {
    name = indexOf(className, name) >= 0 ? className : `${className} [${name}]`;
  }
  const text = message === undefined || isObject(message) ? '' : slice(leafOf(message).text, 0, 10_000);
  return {
    head: text ? `${name}: ${text}` : name,
    shape: 'bare',
    omit: (key) => isOneOf('name message stack', key),
    contents: (members) =>
      each(['cause', 'errors'], (key) => {
        if (describe(object, key)?.enumerable === false) members.property(key, `[${key}]`);
      }),
  };
}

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
