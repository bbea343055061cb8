// The tables of `test.each` and `describe.each`.

/** A tagged template's first line names the columns; each row becomes one object. */
export function rowsOf(table: readonly unknown[], cells: unknown[]): unknown[][] {
  if (!('raw' in table))
    return table.every(Array.isArray) ? (table as unknown[][]) : table.map((row) => [row]);
  const columns = String(table[0])
    .split('|')
    .map((name) => name.trim());
  return Array.from({ length: cells.length / columns.length }, (_, row) => [
    Object.fromEntries(columns.map((name, column) => [name, cells[row * columns.length + column]])),
  ]);
}

function shown(value: unknown): string {
  try {
    return typeof value === 'string' || (typeof value === 'object' && value !== null)
      ? JSON.stringify(value)
      : String(value);
  } catch {
    return '[Object]';
  }
}

export function titleFor(template: string, row: unknown[], index: number): string {
  let next = 0;
  return template.replace(/%([sdifjop#%])|\$([\w.]+)/g, (whole, specifier?: string, path?: string) => {
    if (path)
      return path.split('.', 1).join() in Object(row[0])
        ? shown(path.split('.').reduce((value, key) => Object(value)[key] as unknown, row[0]))
        : whole;
    if (specifier === '%' || specifier === '#') return specifier === '%' ? '%' : String(index);
    if (next >= row.length) return whole;
    const value = row[next++];
    return specifier === 's' && typeof value === 'string' ? value : shown(value);
  });
}
