// Lays data out in rows and columns for console.table.
import { LIMITS } from '../../protocol/limits.ts';
import type { Snapshot } from '../../protocol/values.ts';
import type { RawTable } from '../../wire/messages.ts';
import { counted } from '../../wire/quoting.ts';
import {
  type Bag,
  SafeMap,
  String,
  append,
  bare,
  describe,
  each,
  enumerableKeys,
  hasOwn,
  isArray,
  isObject,
  min,
  uncurry,
} from '../intrinsics.ts';
import { note } from './leaves.ts';
import { searchChain, unwrap } from './reflect.ts';
import { quietSnapshot } from './snapshot.ts';

const collections = new SafeMap<
  object,
  { isMap: boolean; forEach: (of: unknown, visit: (value: unknown, key: unknown) => void) => void }
>();
collections.set(Map.prototype, { isMap: true, forEach: uncurry(Map.prototype.forEach) });
collections.set(Set.prototype, { isMap: false, forEach: uncurry(Set.prototype.forEach) });

function cellOf(object: object, key: string): Snapshot | null {
  const descriptor = describe(object, key);
  if (!descriptor) return null;
  return hasOwn(descriptor, 'value') ? quietSnapshot(descriptor.value) : note('[Getter]');
}

function noteRest(table: RawTable, total: number): RawTable {
  const rest = total - LIMITS.tableRows;
  if (rest > 0) append(table.rows, { index: note(`... ${counted(rest, 'more row')}`), cells: [] });
  return table;
}

function tabulateObject(data: object, wanted: unknown): RawTable {
  const indices = enumerableKeys(data);
  const records: (object | null)[] = [];
  // An object, so that integer keys sort first as they do in Node.
  const seen = bare<Bag>({});
  let hasValues = false;
  if (isArray(wanted)) each(wanted, (key) => (seen[String(key)] = true));
  for (let row = 0; row < min(indices.length, LIMITS.tableRows); row++) {
    const value: unknown = describe(data, indices[row] as string)?.value;
    const record = isObject(value) && typeof value !== 'function' ? unwrap(value) : null;
    append(records, record);
    if (!record) hasValues ||= !isArray(wanted);
    else if (!isArray(wanted))
      each(enumerableKeys(record), (key, index) => index < LIMITS.tableColumns && (seen[key] = true));
  }
  const keys = enumerableKeys(seen);
  keys.length = min(keys.length, LIMITS.tableColumns);

  const table: RawTable = { columns: ['(index)'], rows: [] };
  each(keys, (key) => append(table.columns, key));
  if (hasValues) append(table.columns, 'Values');
  each(records, (record, row) => {
    const index = indices[row] as string;
    const cells: (Snapshot | null)[] = [];
    each(keys, (key) => append(cells, record && cellOf(record, key)));
    if (hasValues) append(cells, record ? null : cellOf(data, index));
    append(table.rows, { index: note(index), cells });
  });
  return noteRest(table, indices.length);
}

/** Null for what has no rows to show, which is then logged as it is. */
export function tabulate(value: unknown, wanted: unknown): RawTable | null {
  const data = typeof value === 'object' && value !== null ? unwrap(value) : null;
  if (!data) return null;
  try {
    const collection = searchChain(data, (link) => collections.get(link));
    if (!collection) return tabulateObject(data, wanted);
    const { isMap, forEach } = collection;
    const table: RawTable = {
      columns: isMap ? ['(iteration index)', 'Key', 'Values'] : ['(iteration index)', 'Values'],
      rows: [],
    };
    let total = 0;
    forEach(data, (item, key) => {
      if (total++ >= LIMITS.tableRows) return;
      append(table.rows, {
        index: note(`${total - 1}`),
        cells: isMap ? [quietSnapshot(key), quietSnapshot(item)] : [quietSnapshot(item)],
      });
    });
    return noteRest(table, total);
  } catch {
    return null;
  }
}
