// The one-line form of a value.
import { Fragment, type ReactNode } from 'react';
import type { Snapshot } from '../../runner/index.ts';

const MAX_ROWS = [100, 12, 6];
const MAX_STRING = 200;

export function leaf(value: Exclude<Snapshot, { type: 'object' }>, maxChars = Infinity): ReactNode {
  if (value.type === 'cycle') return <span className="value-note">[Circular]</span>;
  let text = value.text.slice(0, maxChars);
  if (value.more || text.length < value.text.length) text += '…';
  if (value.type === 'string')
    text = text.includes("'")
      ? JSON.stringify(text)
      : `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"')}'`;
  return <span className={`value-${value.type}`}>{text}</span>;
}

export function keyOf(key: string | Snapshot | undefined): ReactNode {
  if (key === undefined) return null;
  return typeof key === 'string' ? (
    `${key}${key === '<rejected>' ? '' : ':'} `
  ) : (
    <>
      {preview(key, 2)}
      {' => '}
    </>
  );
}

export function preview(value: Snapshot, level = 0): ReactNode {
  if (value.type !== 'object') return leaf(value, MAX_STRING);
  const { head, rows, shape, short } = value;
  const limit = MAX_ROWS[level];
  if (rows?.length === 0 && shape === 'bare') return <span className="value-head">{head}</span>;
  if (!rows || (limit === undefined && rows.length > 0)) return <span className="value-head">{short}</span>;
  const [open, close] = shape === 'list' ? '[]' : '{}';
  const shown = rows.length === 101 && level === 0 ? rows : rows.slice(0, limit);
  return (
    <>
      {head && <span className="value-head">{head} </span>}
      {open}
      {shown.map((row, at) => (
        <Fragment key={at}>
          {at ? ', ' : ' '}
          {keyOf(row.key)}
          {preview(row.value, level + 1)}
        </Fragment>
      ))}
      {shown.length < rows.length && ', …'}
      {rows.length > 0 && ' '}
      {close}
    </>
  );
}
