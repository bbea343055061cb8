// A value as the sandbox shows it to the host.

export const LEAF_TYPES = ['string', 'number', 'boolean', 'empty', 'symbol', 'markup', 'note'] as const;

/** A value without members. A `note` is the inspector's own remark, such as `[Getter]`. */
export interface Leaf {
  type: (typeof LEAF_TYPES)[number];
  text: string;
  /** Characters cut from the end of a string. */
  more?: number;
}

/** A reference to the object that many levels up. */
export interface Cycle {
  type: 'cycle';
  up: number;
}

export interface Branch {
  type: 'object';
  /** What stands before the brackets: `Map(2)`, `[Function: f]`, or nothing. */
  head: string;
  /** What stands for the whole value past the depth limit: `[Object]`. */
  short: string;
  /** A `bare` value prints no brackets while it has no rows. */
  shape: 'list' | 'record' | 'bare';
  /** Null where the snapshot's bounds cut the members off. */
  rows: Row[] | null;
}

export interface Row {
  /** A property's name as printed, or a map's key. Absent for an item. */
  key?: string | Snapshot;
  value: Snapshot;
}

/** A value as it was when it was logged. */
export type Snapshot = Leaf | Cycle | Branch;
