// The record as it is written: numbers, and a table of the texts that they name.
import {
  type FieldsOf,
  OPERATION_NAMES,
  type OperationName,
  RECORD_OPERATIONS,
} from '../../../protocol/record.ts';
import { SafeMap, append, bare, each } from '../../../realm/intrinsics.ts';
import type { Recorded } from '../wire.ts';

const CAPACITY = 2 ** 14;
const Numbers = Int32Array;

const CODES = bare({}) as Record<OperationName, number>;
each(OPERATION_NAMES, (name, at) => (CODES[name] = at));

export class RecordWriter {
  /** In bytes, as the host will count them. */
  size = 0;
  readonly #tell: (recorded: Recorded) => void;
  readonly #buffer = new Numbers(CAPACITY);
  readonly #numbers = new SafeMap<string, number>();
  #texts: string[] = [];
  #used = 0;
  #isFirst = true;

  constructor(tell: (recorded: Recorded) => void) {
    this.#tell = tell;
  }

  write<Name extends OperationName>(name: Name, values: FieldsOf<Name>): void {
    const fields: readonly (keyof FieldsOf<Name>)[] = RECORD_OPERATIONS[name];
    const length = 1 + fields.length;
    if (this.#used + length > CAPACITY) this.flush();
    const buffer = this.#buffer;
    const start = this.#used;
    buffer[start] = CODES[name];
    for (let at = 0; at < fields.length; at++)
      buffer[start + 1 + at] = values[fields[at] as keyof FieldsOf<Name>];
    this.#used += length;
    this.size += Numbers.BYTES_PER_ELEMENT * length;
  }

  text(text: string): number {
    let number = this.#numbers.get(text);
    if (number === undefined) {
      this.#numbers.set(text, (number = this.#numbers.size));
      append(this.#texts, text);
      this.size += 2 * text.length;
    }
    return number;
  }

  flush(isTruncated = false): void {
    if (this.#used === 0 && !this.#isFirst && !isTruncated) return;
    const ops = new Numbers(this.#used);
    for (let at = 0; at < this.#used; at++) ops[at] = this.#buffer[at] as number;
    this.#tell({ ops, texts: this.#texts, isTruncated, isFirst: this.#isFirst });
    this.#isFirst = false;
    this.#texts = [];
    this.#used = 0;
  }
}
