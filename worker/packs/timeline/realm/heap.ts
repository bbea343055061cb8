// Keeps a likeness of each object that has been in sight, and records how the object has come to differ from it.
import { OBJECT_BYTES, RECORD_VALUE } from '../../../protocol/record.ts';
import { SafeWeakMap, append, bare, getPrototypeOf, isObject, isSame } from '../../../realm/intrinsics.ts';
import type { PackServices } from '../../../realm/run/packServices.ts';
import { type Listing, Members, type Nature, textOf } from './members.ts';
import type { RecordWriter } from './recordWriter.ts';

/** For one moment. It is well above what a view shows, so what is skipped is out of sight. */
const MAX_LOOKS = 500;

/** A scope, as far as a function that keeps it is concerned. */
interface Scope {
  id: number;
  outer: Scope | null;
  reachValues(heap: Heap): void;
}

interface Likeness {
  id: number;
  object: object;
  /** It is as the object was in this epoch. */
  epoch: number;
  nature: Nature | null;
  head: string;
  size: number;
  scope: number;
  isCut: boolean;
  keys: string[];
  values: unknown[];
  remarks: (string | undefined)[];
}

export class Heap implements Listing {
  /** Rises whenever any object at all may have changed. */
  epoch = 0;
  /** In members read. */
  work = 0;
  readonly members: Members;
  readonly closures = new SafeWeakMap<object, Scope>();
  readonly #writer: RecordWriter;
  readonly #unwrap: PackServices['inspect']['unwrap'];
  readonly #likenesses = new SafeWeakMap<object, Likeness>();
  #count = 0;
  #queue: Likeness[] = bare([]);
  #current!: Likeness;
  #cursor = 0;
  #wasCut = false;

  constructor(writer: RecordWriter, inspect: PackServices['inspect']) {
    this.#writer = writer;
    this.#unwrap = inspect.unwrap;
    this.members = new Members(inspect);
  }

  /** Notes that an object is in sight, and must be up to date by the end of this moment. */
  reach(object: object): Likeness {
    let likeness = this.#likenesses.get(object);
    if (!likeness) {
      likeness = {
        id: this.#count++,
        object,
        epoch: -1,
        nature: null,
        head: '',
        size: -1,
        scope: -1,
        isCut: false,
        keys: bare([]),
        values: bare([]),
        remarks: bare([]),
      };
      this.#likenesses.set(object, likeness);
      this.#writer.write('object', {});
      this.#writer.size += OBJECT_BYTES;
    }
    if (likeness.epoch < this.epoch && this.#queue.length < MAX_LOOKS) {
      likeness.epoch = this.epoch;
      append(this.#queue, likeness);
    }
    return likeness;
  }

  encode(value: unknown): number {
    return isObject(value)
      ? RECORD_VALUE.firstObject - this.reach(value).id
      : this.#writer.text(textOf(value));
  }

  /** Looks again at an object, and at those within `hops` of it. */
  touch(value: unknown, hops: number): void {
    const likeness = isObject(value) ? this.#likenesses.get(value) : undefined;
    if (!likeness) return;
    this.#look(likeness);
    if (hops > 0 && this.#wasCut) this.epoch++;
    else
      for (let at = 0; hops > 0 && at < likeness.values.length; at++)
        this.touch(likeness.values[at], hops - 1);
  }

  settle(): void {
    for (let at = 0; at < this.#queue.length; at++) this.#look(this.#queue[at] as Likeness);
    this.#queue.length = 0;
  }

  #look(likeness: Likeness): void {
    const object = this.#unwrap(likeness.object);
    this.#current = likeness;
    this.#cursor = 0;
    try {
      if (!object) return this.finish('<Revoked Proxy>', false, 1);
      if (likeness.nature?.prototype !== getPrototypeOf(object))
        likeness.nature = this.members.natureOf(object);
      this.members.list(object, likeness.nature, this);
    } catch (error) {
      // Another origin's window refuses every question. Anything else is the stack running out.
      if (!(error instanceof DOMException)) throw error;
      this.finish('[Inaccessible]', true, 1);
    }
    for (let scope = this.closures.get(likeness.object) ?? null; scope; scope = scope.outer)
      scope.reachValues(this);
  }

  member(key: string, value: unknown, remark?: string): void {
    const { id, keys, values, remarks } = this.#current;
    const at = this.#cursor++;
    if (keys[at] === key && isSame(values[at], value) && remarks[at] === remark)
      return void (isObject(value) && this.reach(value));
    keys[at] = key;
    values[at] = value;
    remarks[at] = remark;
    const writer = this.#writer;
    writer.write('member', {
      object: id,
      index: at,
      key: writer.text(key.length > 200 ? textOf(key) : key),
      value: remark === undefined ? this.encode(value) : writer.text(remark),
    });
  }

  finish(label: string, isCut: boolean, work: number): void {
    const likeness = this.#current;
    const size = this.#cursor;
    this.work += work;
    this.#wasCut = isCut;
    const scope = this.closures.get(likeness.object)?.id ?? -1;
    if (
      likeness.head === label &&
      likeness.size === size &&
      likeness.isCut === isCut &&
      likeness.scope === scope
    )
      return;
    likeness.scope = scope;
    likeness.head = label;
    likeness.isCut = isCut;
    likeness.size = likeness.keys.length = likeness.values.length = size;
    this.#writer.write('head', {
      object: likeness.id,
      label: this.#writer.text(label),
      size,
      isCut: +isCut,
      scope,
    });
  }
}
