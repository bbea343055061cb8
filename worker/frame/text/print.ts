// Prints a snapshot in Node's format. Runs in the frame, away from the snippet.
import type { Table } from '../../protocol/results.ts';
import type { Branch, Leaf, Row, Snapshot } from '../../protocol/values.ts';
import { leafText, quote } from '../../wire/quoting.ts';

const LINE_WIDTH = 80;
const MAX_COLUMNS = 12;

interface Printed {
  text: string;
  /** Levels of members printed inside it. */
  height: number;
}

function stringText(leaf: Leaf, indent: number): string {
  if (leaf.text.length <= Math.max(16, LINE_WIDTH - indent - 4)) return leafText(leaf);
  const lines = leaf.text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const last = leafText({ ...leaf, text: lines.pop() ?? '' });
  return [...lines.map(quote), last].join(` +\n${' '.repeat(indent + 2)}`);
}

/** Sets a long list of short items in columns. */
function inColumns(items: string[], rows: Row[], indent: number): string[] {
  const hasRest = items.at(-1)?.startsWith('... ') ?? false;
  const cells = hasRest ? items.slice(0, -1) : items;
  const width = Math.max(...cells.map((cell) => cell.length));
  if (cells.length <= 6 || width > 16 || cells.some((cell) => cell.includes('\n'))) return items;
  const columns = Math.min(MAX_COLUMNS, Math.floor((LINE_WIDTH - indent - 2) / (width + 2)));
  if (columns < 2) return items;
  const isNumeric = rows.slice(0, cells.length).every((row) => row.value.type === 'number');
  const lines: string[] = [];
  for (let start = 0; start < cells.length; start += columns) {
    lines.push(
      cells
        .slice(start, start + columns)
        .map((cell) => (isNumeric ? cell.padStart(width) : cell))
        .join(', '),
    );
  }
  return [...lines, ...items.slice(cells.length)];
}

export function printSnapshot(root: Snapshot, depth: number, lineWidth: number = LINE_WIDTH): string {
  const ancestors: Branch[] = [];
  const references = new Map<Branch | undefined, number>();

  function printRow({ key, value }: Row): Printed {
    const keyText = key === undefined || typeof key === 'string' ? key : `${print(key).text} =>`;
    const { text, height } = print(value);
    const label = typeof key === 'string' && key !== '<rejected>' ? `${key}:` : keyText;
    return { text: label === undefined ? text : `${label} ${text}`, height };
  }

  function printBranch(branch: Branch): Printed {
    const { rows, shape } = branch;
    const indent = ancestors.length * 2;
    const isNestedError = indent > 0 && shape === 'bare' && /^\w*(Error|Exception)\b/.test(branch.head);
    let head = isNestedError ? `[${branch.head}]` : branch.head;
    const [open, close] = shape === 'list' ? '[]' : '{}';
    if (rows?.length === 0)
      return { text: shape === 'bare' ? head : `${head && `${head} `}${open}${close}`, height: 0 };
    if (!rows || ancestors.length > depth) return { text: branch.short, height: 0 };

    ancestors.push(branch);
    const printed = rows.map(printRow);
    ancestors.pop();
    if (references.has(branch)) head = `<ref *${references.get(branch)}> ${head}`.trimEnd();

    const items = printed.map(({ text }) => text);
    const height = 1 + Math.max(...printed.map((row) => row.height));
    const start = `${head && `${head} `}${open}`;
    const oneLine = `${start} ${items.join(', ')} ${close}`;
    if (height <= 3 && indent + oneLine.length <= lineWidth - 4 && !oneLine.includes('\n'))
      return { text: oneLine, height };
    const margin = `\n${' '.repeat(indent)}`;
    const lines = shape === 'list' ? inColumns(items, rows, indent) : items;
    return { text: `${start}${margin}  ${lines.join(`,${margin}  `)}${margin}${close}`, height };
  }

  function print(value: Snapshot): Printed {
    if (value.type === 'object') return printBranch(value);
    if (value.type !== 'cycle') {
      const splits = value.type === 'string' && lineWidth === LINE_WIDTH;
      return { text: splits ? stringText(value, ancestors.length * 2) : leafText(value), height: 0 };
    }
    const target = ancestors.at(-value.up);
    if (!references.has(target)) references.set(target, references.size + 1);
    return { text: `[Circular *${references.get(target)}]`, height: 0 };
  }

  return print(root).text;
}

/** Node shows a cell one level deep, and an object of more than two keys by its name alone. */
export function printCell(value: Snapshot | null): string {
  if (!value) return '';
  if (value.type !== 'object') return printSnapshot(value, 0, Infinity).slice(0, 200);
  const rows = value.rows ?? [];
  if (value.shape === 'record' && rows.filter((row) => typeof row.key === 'string').length > 2)
    return value.short;
  if (value.shape !== 'list' || rows.length <= 3) return printSnapshot(value, 0, Infinity).slice(0, 200);
  const last = rows.at(-1)?.value;
  const unlisted = last?.type === 'note' ? Number(/^\.\.\. (\d+)/.exec(last.text)?.[1] ?? 1) - 1 : 0;
  const rest = rows.length - 3 + unlisted;
  const more: Row = { value: { type: 'note', text: `... ${rest} more item${rest === 1 ? '' : 's'}` } };
  return printSnapshot({ ...value, rows: [...rows.slice(0, 3), more] }, 0, Infinity).slice(0, 200);
}

export function printTable({ columns, rows }: Table): string {
  const widths = columns.map((title, at) =>
    Math.max(title.length, ...rows.map((row) => row[at]?.length ?? 0)),
  );
  const rule = (left: string, middle: string, right: string): string =>
    left + widths.map((width) => '─'.repeat(width + 2)).join(middle) + right;
  const line = (cells: string[]): string =>
    `│ ${widths.map((width, at) => (cells[at] ?? '').padEnd(width)).join(' │ ')} │`;
  return [
    rule('┌', '┬', '┐'),
    line(columns),
    rule('├', '┼', '┤'),
    ...rows.map(line),
    rule('└', '┴', '┘'),
  ].join('\n');
}
