// The record as it is written: numbers, and a table of the texts that they name.
import { OPERAND_COUNTS, type RecordOp } from '../../../protocol.ts';
import { SafeMap, append } from '../../../realm/intrinsics.ts';
import type { Recorded } from '../wire.ts';

const CAPACITY = 2 ** 14;
const Numbers = Int32Array;

export class Tape {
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

  write(op: RecordOp, a = 0, b = 0, c = 0, d = 0, e = 0, f = 0): void {
    if (this.#used + 7 > CAPACITY) this.flush();
    const buffer = this.#buffer;
    const at = this.#used;
    buffer[at] = op;
    buffer[at + 1] = a;
    buffer[at + 2] = b;
    buffer[at + 3] = c;
    buffer[at + 4] = d;
    buffer[at + 5] = e;
    buffer[at + 6] = f;
    this.#used += 1 + (OPERAND_COUNTS[op] as number);
    this.size += 4 * (this.#used - at);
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
