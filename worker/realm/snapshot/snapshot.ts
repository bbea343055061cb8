// Copies a value into plain data, breadth first, so that the bounds cut the deepest parts.
import './builtIns.ts';
import { LIMITS } from '../../protocol/limits.ts';
import type { Branch, Leaf, Row, Snapshot } from '../../protocol/values.ts';
import { counted } from '../../wire/quoting.ts';
import { SafeWeakMap, append, describe, hasOwn, isObject, min, ownKeys } from '../intrinsics.ts';
import { type Kind, type Members, kindOf, prefix, subjectOf } from './kinds.ts';
import { keyText, leafOf, note } from './leaves.ts';
import { peekPromise } from './promises.ts';
import { isError, unwrap } from './reflect.ts';

/** Levels below the top that the text shows, as in Node. */
export const DEFAULT_DEPTH = 2;

const MAX_PROPERTIES = 1000;
const MAX_PRINTED_ROWS = 10_000;
const MAX_PRINTED_CHARS = 1_000_000;
/** Rows below the printed depth, kept for the tree: for each value, and for the whole realm. */
const TREE_ROWS = 500;
let treeRowsLeft = 200_000;
let cost = 0;

/** Lets an environment show some objects as text of its own, as a page does for elements. */
let showSpecially: (object: object) => Leaf | undefined = () => undefined;
export const setSpecialCase = (show: typeof showSpecially): void => void (showSpecially = show);

export const shownSpecially = (object: object): Leaf | undefined => showSpecially(object);

const trustedGetters = new SafeWeakMap<object, true>();

export const isTrusted = (getter: object): boolean => trustedGetters.has(getter);

/** Marks a getter of ours that stands for a plain value, as a module's export does. */
export function trustGetter<Getter extends object>(getter: Getter): Getter {
  trustedGetters.set(getter, true);
  return getter;
}

interface Visit {
  object: object;
  kind: Kind;
  branch: Branch;
  parent: Visit | null;
  level: number;
}

/** A lower bound on the length of the text for what was snapshotted since the last call. */
export function takeSnapshotCost(): number {
  const taken = cost;
  cost = 0;
  return taken;
}

function capture(root: unknown, depth: number, mayTouch: boolean, above: Visit | null): Snapshot {
  const queue: Visit[] = [];
  let printedRows = 0;
  let chars = 0;
  let treeRows = 0;
  const isQuiet = !mayTouch && !above;

  function enter(value: unknown, parent: Visit | null): Snapshot {
    if (!isObject(value)) {
      const leaf = leafOf(value);
      chars += leaf.text.length;
      if (!parent || parent.level <= depth) cost += leaf.text.length;
      return chars > MAX_PRINTED_CHARS && leaf.text.length > 100 ? note('<too large to show>') : leaf;
    }
    const object = unwrap(value);
    if (!object) return note('<Revoked Proxy>');
    let up = 1;
    for (let ancestor = parent; ancestor; ancestor = ancestor.parent, up++) {
      if (ancestor.object === object) return { type: 'cycle', up };
    }
    try {
      const special = showSpecially(object);
      if (special) {
        cost += special.text.length;
        return special;
      }
      const subject = subjectOf(object);
      const kind = kindOf(subject);
      const name = prefix(subject, kind.shape === 'list' ? 'Array' : 'Object');
      const short = kind.short ?? (subject.className === null ? name : `[${name}]`);
      const branch: Branch = { type: 'object', head: kind.head, short, shape: kind.shape, rows: null };
      append(queue, { object, kind, branch, parent, level: parent ? parent.level + 1 : 0 });
      return branch;
    } catch {
      // Another origin's window refuses every question.
      return note('[Inaccessible]');
    }
  }

  function expand(visit: Visit, mayList: boolean): void {
    const { object, kind, branch } = visit;
    const rows: Row[] = [];
    let hasMembers = false;
    const add = (row: () => Row): void => {
      hasMembers = true;
      if (mayList) append(rows, row());
    };
    const read = (key: string | symbol): Snapshot => {
      const descriptor = describe(object, key) as PropertyDescriptor;
      if (hasOwn(descriptor, 'value')) return enter(descriptor.value, visit);
      if (descriptor.get && trustedGetters.has(descriptor.get)) return enter(descriptor.get(), visit);
      if (descriptor.get) return note(descriptor.set ? '[Getter/Setter]' : '[Getter]');
      return descriptor.set ? note('[Setter]') : leafOf(undefined);
    };
    const members: Members = {
      mayTouch: mayTouch && mayList,
      item: (value) => add(() => ({ value: enter(value, visit) })),
      pair: (key, value) => add(() => ({ key: enter(key, visit), value: enter(value, visit) })),
      field: (key, value) => add(() => ({ key, value: enter(value, visit) })),
      property: (key, label) =>
        add(() => (label === undefined ? { value: read(key) } : { key: label, value: read(key) })),
      remark: (leaf, key) => add(() => (key === undefined ? { value: leaf } : { key, value: leaf })),
      promise: () =>
        add(() => {
          const row: Row = { value: note('<unknown>') };
          if (!mayTouch) return row;
          peekPromise(object, (state, value) => {
            row.value = state === 'pending' ? note('<pending>') : capture(value, depth, false, visit);
            if (state === 'rejected') row.key = '<rejected>';
          });
          return row;
        }),
    };
    const listProperties = (): void => {
      if (kind.omit === true) return;
      const keys = ownKeys(object);
      let listed = 0;
      for (let index = 0; index < keys.length && (mayList || !hasMembers); index++) {
        const key = keys[index] as string | symbol;
        if ((typeof key === 'string' && kind.omit?.(key)) || !describe(object, key)?.enumerable) continue;
        if (listed++ === MAX_PROPERTIES)
          return members.remark(note(`... ${counted(keys.length - index, 'more key')}`));
        members.property(key, keyText(key));
      }
    };

    // An error's cause comes after its properties; any other contents come first.
    const contentsLast = kind.shape === 'bare' && isError(object);
    if (!contentsLast) kind.contents?.(members);
    listProperties();
    if (contentsLast) kind.contents?.(members);
    branch.head = kind.head;
    if (mayList || !hasMembers) branch.rows = rows;
  }

  const top = enter(root, above);
  for (let index = 0; index < queue.length; index++) {
    const visit = queue[index] as Visit;
    const isPrinted = visit.level <= depth;
    const mayList = isPrinted
      ? printedRows < MAX_PRINTED_ROWS
      : !isQuiet && treeRows < min(TREE_ROWS, treeRowsLeft) && visit.level < LIMITS.valueDepth - 2;
    try {
      expand(visit, mayList);
    } catch {
      visit.branch.rows = [{ value: note('<unreadable>') }];
    }
    const count = visit.branch.rows?.length ?? 0;
    if (isPrinted) printedRows += count;
    else treeRows += count;
  }
  treeRowsLeft -= treeRows;
  cost += printedRows * 2;
  return top;
}

/** Never throws, and runs none of the snippet's code. */
export const snapshot = (value: unknown, depth: number = DEFAULT_DEPTH): Snapshot =>
  capture(value, depth, true, null);

/** A snapshot for text alone: no tree, and promises and iterators are left untouched. */
export const quietSnapshot = (value: unknown): Snapshot => capture(value, DEFAULT_DEPTH, false, null);
