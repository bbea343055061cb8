// Everything from the sandbox is untrusted. Events are rebuilt here, field by field and within caps.
import { LIMITS } from '../../../worker/protocol/limits.ts';
import { type FrameEvent, HALT_REASONS } from '../../../worker/protocol/messages.ts';
import { LIBRARY_NAMES } from '../../../worker/protocol/packs.ts';
import {
  type Check,
  type CompletionValue,
  type Entry,
  type Explanation,
  type Fix,
  LEAK_KINDS,
  LEVELS,
  type Outcome,
  type Part,
  type Place,
  type RunError,
  type StackFrame,
} from '../../../worker/protocol/results.ts';
import { LEAF_TYPES, type Row, type Snapshot } from '../../../worker/protocol/values.ts';
import {
  MAX_TEXT,
  amount,
  fields,
  list,
  name,
  oneOf,
  optional,
  place,
  refuse,
  text,
  whole,
} from './readers.ts';

const MAX_EVENTS = 1000;
const MAX_NODES = 40_000;

/** What one event may still use. A cloned value can hold one object many times, or itself. */
let budget = { nodes: 0, chars: 0 };

function counted(value: unknown, max: number = MAX_TEXT): string {
  const read = text(value, Math.max(0, Math.min(max, budget.chars)));
  budget.chars -= read.length;
  return read;
}

function snapshot(value: unknown, depth = 0): Snapshot {
  const from = fields(value);
  if (--budget.nodes < 0 || depth > LIMITS.valueDepth) return { type: 'note', text: '…' };
  if (from.type === 'cycle') return { type: 'cycle', up: whole(from.up) };
  if (from.type !== 'object') {
    return {
      type: oneOf(from.type, LEAF_TYPES),
      text: counted(from.text),
      ...optional<{ more: number }>(from, { more: whole }),
    };
  }
  const row = (item: unknown): Row => {
    const { key, value } = fields(item);
    const label =
      key === undefined ? {} : { key: typeof key === 'string' ? counted(key) : snapshot(key, depth + 1) };
    return { ...label, value: snapshot(value, depth + 1) };
  };
  const shape = oneOf(from.shape, ['list', 'record', 'bare'] as const);
  const rows = from.rows === null ? null : list(from.rows, Math.max(0, Math.min(1200, budget.nodes)), row);
  return { type: 'object', head: counted(from.head), short: counted(from.short), shape, rows };
}

function part(value: unknown): Part {
  const from = fields(value);
  return {
    text: counted(from.text, LIMITS.outputChars),
    ...optional<Omit<Part, 'text'>>(from, { css: (css) => text(css, 1000), value: snapshot }),
  };
}

const stack = (value: unknown): StackFrame[] =>
  list(value, LIMITS.stackFrames, (frame) => ({ name: name(fields(frame).name), ...place(fields(frame)) }));

function entry(value: unknown): Entry {
  const from = fields(value);
  const cells = (row: unknown): string[] => list(row, LIMITS.tableColumns + 2, (cell) => text(cell, 200));
  return {
    level: oneOf(from.level, LEVELS),
    text: text(from.text, LIMITS.outputChars),
    ...place(from),
    ...optional<Pick<Entry, 'group' | 'parts' | 'table' | 'stack'>>(from, {
      stack,
      group: whole,
      parts: (parts) => list(parts, 3000, part),
      table: (table) => ({
        columns: cells(fields(table).columns),
        rows: list(fields(table).rows, LIMITS.tableRows + 1, cells),
      }),
    }),
  };
}

const words = (value: unknown): Record<string, string> =>
  Object.fromEntries(list(Object.entries(fields(value)), 20, (pair) => list(pair, 2, name)));

/** Cut short, it would cost the reader the rest of their code. */
const wholeSource = (value: unknown): string =>
  text(value, LIMITS.sourceBytes) === value ? (value as string) : refuse();

function fix(value: unknown): Fix {
  const from = fields(value);
  return {
    title: name(from.title),
    titleKey: name(from.titleKey),
    titleValues: words(from.titleValues),
    code: wholeSource(from.code),
  };
}

function explanation(value: unknown): Explanation {
  const from = fields(value);
  return {
    ...place(from),
    ...optional<Omit<Explanation, keyof Place>>(from, { hint: text, hintKey: name, hintValues: words, fix }),
  };
}

function error(value: unknown): RunError {
  const from = fields(value);
  return {
    name: name(from.name),
    message: text(from.message),
    ...explanation(from),
    ...optional<Pick<RunError, 'stack' | 'inPromise' | 'moment'>>(from, {
      moment: whole,
      inPromise: Boolean,
      stack,
    }),
  };
}

function check(value: unknown): Check {
  const from = fields(value);
  return {
    name: name(from.name),
    passed: from.passed === true,
    ...optional<Omit<Check, 'name' | 'passed'>>(from, { message: text, expected: text, received: text }),
  };
}

function completionValue(value: unknown): CompletionValue {
  const from = fields(value);
  return {
    text: text(from.text, LIMITS.outputChars),
    snapshot: snapshot(from.snapshot),
    ...(from.isIncidental === true && { isIncidental: true }),
  };
}

/** A returned value is the caller's to judge; it has been through structured cloning and no more. */
function outcome(value: unknown): Outcome {
  const from = fields(value);
  return from.ok === true
    ? { ok: true, value: from.value }
    : { ok: false, name: name(from.name), message: text(from.message) };
}

/** Cut short, it would lose a reader's data. */
function stored(value: unknown): Record<string, string> {
  let room: number = LIMITS.storageChars;
  const entries = Object.entries(fields(value)).map(([key, item]): [string, string] => {
    if (typeof item !== 'string') return refuse();
    room -= key.length + item.length;
    return room < 0 ? refuse() : [key, item];
  });
  return Object.fromEntries(entries);
}

function event(value: unknown): FrameEvent {
  const from = fields(value);
  const { type } = from;
  switch (type) {
    case 'suspect':
      return { type, stuck: explanation(from.stuck) };
    case 'started':
    case 'unexplained':
      return { type };
    case 'wanted':
      return { type, library: oneOf(from.library, LIBRARY_NAMES) };
    case 'entry':
      return { type, entry: entry(typeof from.entry === 'string' ? JSON.parse(from.entry) : from.entry) };
    case 'dropped':
      return { type, count: whole(from.count) };
    case 'error':
      return { type, error: error(from.error) };
    case 'leak': {
      const leak = fields(from.leak);
      return { type, leak: { name: name(leak.name), kind: oneOf(leak.kind, LEAK_KINDS), ...place(leak) } };
    }
    case 'restored':
      return { type, name: name(from.name) };
    case 'blocked':
      return { type, origin: name(from.origin) };
    case 'missing':
      return { type, path: name(from.path) };
    case 'storage':
      return { type, storage: stored(from.storage) };
    case 'fetch':
      return { type, name: text(from.name) };
    case 'keys':
      return { type, wanted: from.wanted === true };
    case 'navigate': {
      const { local, session, cookies } = fields(from.kept);
      return {
        type,
        url: text(from.url),
        kept: { local: stored(local), session: stored(session), cookies: stored(cookies) },
      };
    }
    case 'plan':
      return {
        type,
        names: list(from.names, LIMITS.checks, name),
        skipped: list(from.skipped, LIMITS.checks, name),
      };
    case 'check':
      return { type, index: whole(from.index), check: check(from.check) };
    case 'recorded':
      // It is checked as it is read, by code that only a run with a timeline loads.
      return { type, chunk: fields(from.chunk) as never };
    case 'values':
      return {
        type,
        values: list(from.values, LIMITS.values, fields).map((item) => ({
          line: whole(item.line),
          text: text(item.text, 500),
          count: whole(item.count),
          ...optional<{ snapshot: Snapshot }>(item, { snapshot }),
        })),
      };
    case 'ask': {
      const question = fields(from.question);
      const kind = oneOf(question.kind, ['prompt', 'confirm'] as const);
      return {
        type,
        question: {
          kind,
          message: text(question.message),
          ...place(question),
          ...optional<{ initial: string }>(question, { initial: text }),
        },
      };
    }
    case 'replayed':
      return { type, ms: amount(from.ms) };
    case 'signals':
      return from.port instanceof MessagePort ? { type, port: from.port } : refuse();
    case 'call':
      return { type, id: whole(from.id), name: name(from.name), args: list(from.args, 1000, (item) => item) };
    case 'resize':
      return { type, height: amount(from.height) };
    case 'idle':
      return {
        type,
        ...optional<Omit<Extract<FrameEvent, { type: 'idle' }>, 'type'>>(from, {
          value: completionValue,
          returned: outcome,
        }),
      };
    case 'halted':
      return {
        type,
        reason: oneOf(from.reason, HALT_REASONS),
        ...optional<{ message: string; stuck: Explanation }>(from, { message: name, stuck: explanation }),
      };
    default:
      return refuse();
  }
}

/** The well-formed events in a batch; the rest are left out. Never throws. */
export function validEvents(batch: unknown): FrameEvent[] {
  return (Array.isArray(batch) ? batch.slice(0, MAX_EVENTS) : []).flatMap((item) => {
    budget = { nodes: MAX_NODES, chars: LIMITS.outputChars * 2 };
    try {
      return [event(item)];
    } catch {
      return [];
    }
  });
}
