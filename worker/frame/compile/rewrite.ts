// Collects edits from several passes, in any order, and nests them correctly.
import MagicString from 'magic-string';
import type { Parse } from '../../analysis/parse.ts';
import type { Range } from '../../analysis/range.ts';

/** At one offset: what closes there, inside out; then insertions; then what opens, outside in. */
const RANK = {
  closeExpression: 0,
  semicolon: 1,
  closeStatement: 2,
  insert: 3,
  openStatement: 4,
  openExpression: 5,
  replace: 6,
};

interface Edit extends Range {
  text: string;
  rank: number;
  /** Breaks ties by the extent of the wrapped node, then by the order of the calls. */
  extent: number;
  order: number;
}

export class Rewrite {
  readonly #edits: Edit[] = [];
  readonly #source: string;
  readonly #omittedSemicolons: Set<number>;

  constructor({ text, omittedSemicolons }: Parse) {
    this.#source = text;
    this.#omittedSemicolons = new Set(omittedSemicolons);
  }

  #add(start: number, text: string, rank: number, extent = 0, order = this.#edits.length, end = start): void {
    this.#edits.push({ start, end, text, rank, extent, order });
  }

  #wrap({ start, end }: Range, before: string, after: string, open: number, close: number): void {
    // The space keeps `throw"x"` and `else(x)` from running into the added text.
    if (before) this.#add(start, ` ${before}`, open, start - end, -this.#edits.length);
    this.#add(end, after, close, end - start);
    this.#endStatementAt(end);
  }

  /** Added text could join a line that relied on an omitted semicolon to the next. */
  #endStatementAt(end: number): void {
    if (this.#omittedSemicolons.delete(end)) this.#add(end, ';', RANK.semicolon);
  }

  /** Of two wraps around one node, the later is the outer. */
  wrapExpression(node: Range, before: string, after: string): void {
    this.#wrap(node, before, after, RANK.openExpression, RANK.closeExpression);
  }

  wrapStatement(node: Range, before: string, after: string): void {
    this.#wrap(node, before, after, RANK.openStatement, RANK.closeStatement);
  }

  /** Passes an expression through `callee(...leading, value)`, which must return the value. */
  passThrough(node: Range, callee: string, ...leading: (string | number)[]): void {
    this.wrapExpression(
      node,
      `${callee}(${leading.map((item) => `${JSON.stringify(item)},`).join('')}(`,
      '))',
    );
  }

  insert(offset: number, text: string): void {
    this.#add(offset, text, RANK.insert);
  }

  /** No other edit may fall inside the range. */
  replace({ start, end }: Range, text: string): void {
    this.#add(start, text, RANK.replace, 0, 0, end);
    this.#endStatementAt(end);
  }

  finish(header: string, footer: string): { code: string; spans: number[] } {
    const edits = this.#edits.sort(
      (a, b) => a.start - b.start || a.rank - b.rank || a.extent - b.extent || a.order - b.order,
    );
    const output = new MagicString(this.#source);
    const spans = [0, header.length, 0];
    let shift = header.length;
    for (const { start, end, text } of edits) {
      if (end > start) output.update(start, end, text);
      else output.appendLeft(start, text);
      spans.push(start + shift, text.length, end - start);
      shift += text.length - (end - start);
    }
    spans.push(this.#source.length + shift, footer.length, 0);
    return { code: header + output.toString() + footer, spans };
  }
}
