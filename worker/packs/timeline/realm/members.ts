// Lists what an object holds, without running any of the snippet's code.
import {
  type Callable,
  SafeWeakMap,
  String,
  append,
  bare,
  describe,
  each,
  enumerableKeys,
  getPrototypeOf,
  hasOwn,
  isArray,
  isObject,
  isOneOf,
  min,
  ownKeys,
  realm,
  slice,
} from '../../../realm/intrinsics.ts';
import type { PackServices } from '../../../realm/run/packServices.ts';
import { leafOf } from '../../../realm/snapshot/leaves.ts';
import { counted, leafText, quote } from '../../../wire/quoting.ts';

export const MAX_MEMBERS = 100;
const MAX_TEXT = 200;
const MAX_LABEL = 80;
/** An object with more keys than this is not asked for them all again. */
const MAX_RELISTED = 500;
const LONG_BIGINT = 10n ** BigInt(MAX_TEXT);
/** Of the dozens that an event has. */
const EVENT_FIELDS = 'type key data button clientX clientY defaultPrevented';
const ABSENT = {};

const INDEXES: string[] = bare([]);
for (let index = 0; index < MAX_MEMBERS; index++) append(INDEXES, `${index}`);

export interface Listing {
  /** `remark` stands for a value that cannot be read. */
  member(key: string, value: unknown, remark?: string): void;
  finish(label: string, isCut: boolean, work: number): void;
}

interface PrivateFields {
  names: string[];
  read: Callable;
}

/** What stays true of an object for as long as its prototype is the same. */
export interface Nature {
  prototype: object | null;
  /** Null for one whose label and members must be asked for each time, such as a Map. */
  label: string | null;
  fields: PrivateFields[];
  showsPrototype: boolean;
  /** The first keys of an object that has very many. */
  firstKeys: (string | symbol)[] | null;
}

export function textOf(value: unknown): string {
  // Writing out a huge one takes milliseconds.
  if (typeof value === 'bigint' && (value > LONG_BIGINT || value < -LONG_BIGINT))
    return `<a BigInt of over ${MAX_TEXT} digits>`;
  if (typeof value !== 'string' || value.length <= MAX_TEXT)
    return slice(leafText(leafOf(value)), 0, MAX_TEXT * 6);
  return `${quote(slice(value, 0, MAX_TEXT))}... ${counted(value.length - MAX_TEXT, 'more character')}`;
}

const short = (label: string): string =>
  label.length > MAX_LABEL ? `${slice(label, 0, MAX_LABEL)}…` : label;

export class Members {
  readonly #inspect: PackServices['inspect'];
  readonly #fields = new SafeWeakMap<object, PrivateFields>();

  constructor(inspect: PackServices['inspect']) {
    this.#inspect = inspect;
  }

  notePrivateFields(prototype: unknown, fields: PrivateFields): void {
    if (isObject(prototype)) this.#fields.set(prototype, fields);
  }

  natureOf(object: object): Nature {
    const { kindOf, subjectOf, searchChain, shownSpecially } = this.#inspect;
    const subject = subjectOf(object);
    const prototype = getPrototypeOf(object);
    const kind = kindOf(subject);
    const isPlain = !kind.contents && kind.shape === 'record' && !shownSpecially(object);
    const fields: PrivateFields[] = [];
    searchChain(
      object,
      (link) => void (this.#fields.has(link) && append(fields, this.#fields.get(link) as PrivateFields)),
    );
    let label: string | null = null;
    if (isArray(object)) label = subject.className ?? 'Array';
    else if (isPlain) label = kind.head || 'Object';
    else if (typeof object === 'function') label = kind.head;
    return {
      prototype,
      label,
      fields,
      // A class's prototype is named by the label; one from `Object.create` is not.
      showsPrototype:
        isPlain &&
        !subject.tag &&
        prototype !== null &&
        this.#inspect.unwrap(prototype) === prototype &&
        !hasOwn(prototype, 'constructor'),
      firstKeys: null,
    };
  }

  #property(object: object, key: string | symbol, listing: Listing): boolean {
    const descriptor = describe(object, key);
    if (!descriptor?.enumerable) return false;
    const name = typeof key === 'string' ? key : `[${String(key)}]`;
    if (hasOwn(descriptor, 'value')) listing.member(name, descriptor.value);
    else if (descriptor.get && this.#inspect.isTrusted(descriptor.get))
      this.#trusted(name, descriptor.get, listing);
    else if (descriptor.get) listing.member(name, undefined, descriptor.set ? '[Getter/Setter]' : '[Getter]');
    else listing.member(name, undefined, '[Setter]');
    return true;
  }

  #trusted(name: string, get: () => unknown, listing: Listing): void {
    try {
      listing.member(name, get());
    } catch {
      listing.member(name, undefined, '<uninitialized>');
    }
  }

  /** Returns how many keys it was given. */
  #properties(object: object, nature: Nature, listing: Listing): number {
    const keys = nature.firstKeys ?? ownKeys(object);
    const listed: (string | symbol)[] = [];
    for (let at = 0; at < keys.length && listed.length <= MAX_MEMBERS; at++)
      if (this.#property(object, keys[at] as string, listed.length < MAX_MEMBERS ? listing : IGNORED))
        append(listed, keys[at] as string);
    // Once one of them goes, the rest must be asked for again.
    nature.firstKeys =
      (nature.firstKeys || keys.length > MAX_RELISTED) && listed.length > MAX_MEMBERS ? listed : null;
    return keys.length;
  }

  #exotic(object: object, nature: Nature, listing: Listing): void {
    const { kindOf, subjectOf, shownSpecially } = this.#inspect;
    const markup = shownSpecially(object)?.text;
    if (markup !== undefined) return listing.finish(short(markup), false, MAX_MEMBERS);
    const kind = kindOf(subjectOf(object));
    const isEvent = slice(kind.head, -'Event'.length) === 'Event';
    let count = 0;
    let isCut = false;
    kind.contents?.({
      mayTouch: false,
      item: (value) => listing.member(`${count++}`, value),
      pair(key, value) {
        if (isObject(key)) listing.member(`[${count}].key`, key);
        listing.member(isObject(key) ? `[${count}].value` : textOf(key), value);
        count++;
      },
      field: (key, value) =>
        !isEvent || isOneOf(EVENT_FIELDS, key) ? listing.member(key, value) : (isCut = true),
      property: (key) => this.#property(object, key, listing),
      remark: () => (isCut = true),
      promise() {},
    });
    const keys = kind.omit === true || kind.shape === 'list' ? 0 : this.#properties(object, nature, listing);
    listing.finish(short(kind.head || 'Object'), isCut || keys > MAX_MEMBERS, 20 + count + keys);
  }

  list(object: object, nature: Nature, listing: Listing): void {
    if (object === realm) return listing.finish('globalThis', true, 1);
    each(nature.fields, ({ names, read }) =>
      each(names, (name, at) => {
        const value = read(object, at, ABSENT);
        if (value !== ABSENT) listing.member(name, value);
      }),
    );
    if (nature.label === null) return this.#exotic(object, nature, listing);
    const length = isArray(object) ? object.length : -1;
    if (length > MAX_MEMBERS) {
      for (let index = 0; index < MAX_MEMBERS; index++)
        this.#property(object, INDEXES[index] as string, listing);
      return listing.finish(`${nature.label}(${length})`, true, MAX_MEMBERS);
    }
    const keys = this.#properties(object, nature, listing);
    const made = typeof object === 'function' ? this.#inspect.ownValue(object, 'prototype') : undefined;
    if (isObject(made) && this.#inspect.unwrap(made) === made && enumerableKeys(made).length > 0)
      listing.member('prototype', made);
    if (nature.showsPrototype) listing.member('[[Prototype]]', nature.prototype);
    listing.finish(
      length < 0 ? short(nature.label) : `${nature.label}(${length})`,
      keys - min(1, length + 1) > MAX_MEMBERS,
      keys + 2,
    );
  }
}

const IGNORED: Listing = { member() {}, finish() {} };
