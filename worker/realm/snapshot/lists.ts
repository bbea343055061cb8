// The items of arrays and other lists, holes included.
import { Number, enumerableKeys, hasOwn, min } from '../intrinsics.ts';
import { counted } from '../../wire/quoting.ts';
import { note } from './leaves.ts';
import { ownValue } from './reflect.ts';

import type { Kind, Members, Subject } from './kinds.ts';

export const MAX_ITEMS = 100;
/** Listing the keys of a longer array costs more than its rare extra properties are worth. */
const MAX_LISTED_LENGTH = 10_000;

const isIndex = (key: string): boolean => `${+key >>> 0}` === key && +key < 2 ** 32 - 1;
export const omitIndices = (length: number): Kind['omit'] => (length > MAX_LISTED_LENGTH ? true : isIndex);
export function noteRest(members: Members, rest: number): void {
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

export function arrayKind(subject: Subject, head: string): Kind {
  const length = Number(ownValue(subject.object, 'length'));
  return {
    head,
    shape: 'list',
    omit: omitIndices(length),
    contents: (members) => listWithHoles(members, subject.object, length),
  };
}
