// The record of a run, from which the host builds its timeline.

export const TIMELINE_LIMITS = { moments: 200_000, bytes: 32 * 1024 * 1024 } as const;

/** What an object counts for besides its members: it is one number in the record, and far more in the host. */
export const OBJECT_BYTES = 64;

export const MOMENT_KINDS = [
  'statement',
  'call',
  'return',
  'throw',
  'await',
  'yield',
  'resume',
  'print',
] as const;
export type MomentKind = (typeof MOMENT_KINDS)[number];

/**
 * A record is a list of whole numbers: for each operation its place in this table, and then its fields.
 * Scopes, objects, timers and texts are numbered as they come; -1 is none.
 */
export const RECORD_OPERATIONS = {
  /** What came before it is true from it on. `caller` is the caller's last moment. */
  moment: ['kind', 'step', 'frame', 'scope', 'caller', 'value'],
  scope: ['template', 'outer'],
  variable: ['scope', 'index', 'value'],
  object: [],
  /** `size` counts its members, and `scope` is the one that it keeps. */
  head: ['object', 'label', 'size', 'isCut', 'scope'],
  member: ['object', 'index', 'key', 'value'],
  /** Whether a frame's last condition held. */
  tested: ['isTrue', 'frame'],
  /** A microtask starts, which has been waiting since a moment. */
  job: ['since', 'step'],
  timer: ['step', 'delayMs', 'due'],
  /** It has fired, or else been cleared. */
  timerEnd: ['timer', 'hasFired'],
} as const;

export type OperationName = keyof typeof RECORD_OPERATIONS;
export type FieldsOf<Name extends OperationName> = Record<(typeof RECORD_OPERATIONS)[Name][number], number>;
export type Operation = { [Name in OperationName]: { name: Name } & FieldsOf<Name> }[OperationName];

export const OPERATION_NAMES = Object.keys(RECORD_OPERATIONS) as OperationName[];

/** Any other value is the number of a text; objects count down from the first. */
export const RECORD_VALUE = { none: -1, uninitialized: -2, firstObject: -3 } as const;

/** What the numbers of steps and of scopes' templates stand for. `name` and `owner` are their function's name and number. */
export interface RecordPlan {
  steps: {
    /** From where it is shown to the end of what it evaluates. */
    line: number;
    column: number;
    end: { line: number; column: number };
    file?: string;
    name: string;
    owner: number;
    isTopLevel: boolean;
    condition?: string | undefined;
    isDebugger?: boolean | undefined;
  }[];
  scopes: {
    line: number;
    file?: string;
    name: string;
    owner: number;
    kind: 'top' | 'function' | 'block';
    variables: { name: string; isCaptured: boolean }[];
  }[];
}

export interface RecordChunk {
  /** Starts the record, or starts it again. */
  plan?: RecordPlan;
  ops: Int32Array;
  texts: string[];
  isTruncated: boolean;
}
