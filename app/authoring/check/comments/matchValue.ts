// Whether a comment shows a value, in the notation of Node, of a browser's console, or of a book.
import type { Branch, Leaf, Row, Snapshot } from '../../../../worker/protocol/values.ts';
import { type Cursor, ELLIPSIS, type Places, unique } from './cursor.ts';
import { pastText } from './matchText.ts';

const NUMBER = /([-+]?(?:\d[\d_]*\.?\d*|\.\d+)(?:e[-+]?\d+)?)(…|\.{3})?(?![\w]|\.\d)/iy;
const FUNCTION = /\[(?:\w*Function|class)\b[^\]]*\]|(?:async )?(?:function\b|class\b|ƒ|\(?[\w$, ]*\)? ?=>)/y;
const DATE = /\w{3},? [\w ,]+ \d\d:\d\d:\d\d(?: GMT(?:[-+]\d{4})?)?(?: \([^)]*\))?|\d{4}-[\d-]+T[\d:.]+Z/y;
const MAX_UNORDERED_ROWS = 50;
/** What `match` and `exec` add to their array. */
const MATCH_KEYS = /^(index|input|groups|indices)$/;

/** Whether an error's words are the engine's, and so may differ in the one that the author used. */
export type IsEngines = (name: string, message: string) => boolean;

export class ValueMatcher {
  readonly #cursor: Cursor;
  readonly #isEngines: IsEngines;

  constructor(cursor: Cursor, isEngines: IsEngines) {
    this.#cursor = cursor;
    this.#isEngines = isEngines;
  }

  past(places: Places, value: Snapshot): Places {
    if (places.length === 0) return places;
    const elided = this.#cursor.past(places, ELLIPSIS);
    if (value.type === 'cycle') return [...elided, ...this.#cursor.past(places, /\[Circular[^\]]*\]/y)];
    return unique([
      ...elided,
      ...(value.type === 'object' ? this.#pastBranch(places, value) : this.#pastLeaf(places, value)),
    ]);
  }

  pastError(places: Places, name: string, message: string): Places {
    const cursor = this.#cursor;
    const start = cursor.perhapsPast(places, /Uncaught(?: \(in promise\))?|throws?(?: an?\b)?/iy);
    const isEngines = this.#isEngines(name, message);
    const named = [...cursor.past(start, name), ...cursor.past(start, /Error(?=:)/y)];
    const worded = cursor.past(named, ':');
    if (!isEngines) return [...cursor.past(start, name), ...pastText(cursor, worded, message, false)];
    return [...cursor.past(start, name), ...worded.flatMap((place) => this.#endsAfter(place))];
  }

  /** Wherever words that cannot be checked might stop. */
  #endsAfter(place: number): Places {
    const { text } = this.#cursor;
    return [...text.slice(place).matchAll(/["'`\]]?$/gm)].flatMap(({ index, 0: closer }) => [
      place + index,
      place + index + closer.length,
    ]);
  }

  #pastLeaf(places: Places, { type, text, more }: Leaf): Places {
    const cursor = this.#cursor;
    if (type === 'string') return more ? [] : pastText(cursor, places, text, true);
    const holes = type === 'note' ? Number(/^<(\d+) empty/.exec(text)?.[1] ?? 0) : 0;
    if (holes > 0)
      return cursor.past(
        places,
        new RegExp(
          `<${holes} empty \\w+>|empty(?: × ${holes})?|(?:undefined,\\s*){${holes - 1}}undefined`,
          'y',
        ),
      );
    if (type === 'note') return cursor.past(places, text);
    if (type !== 'number' || !/\d$/.test(text))
      return pastText(
        cursor,
        places.filter((place) => !cursor.read(place, /["'`]/y)),
        text,
        false,
      );
    return places.flatMap((place) => {
      const { found, end } = cursor.read(place, NUMBER) ?? {};
      const digits = found?.[1]?.replaceAll('_', '');
      const isCut = found?.[2] && digits?.includes('.') && text.startsWith(digits);
      if (digits === undefined || end === undefined) return [];
      if (isCut) return end;
      return Object.is(Number(digits), Number(text)) ? [end, end - (found?.[2]?.length ?? 0)] : [];
    });
  }

  #pastBranch(places: Places, branch: Branch): Places {
    const cursor = this.#cursor;
    const { head, shape, rows, short } = branch;
    const brief = cursor.past(places, short);
    const error = /^\[?(\w*Error)(?:: ([^]*?))?\]?$/.exec(head);
    if (error)
      return cursor.perhapsPast(
        this.pastError(cursor.perhapsPast(places, '['), error[1] as string, error[2] ?? ''),
        ']',
      );
    if (/^\[(\w*Function|class)\b/.test(head))
      return cursor
        .past(places, FUNCTION)
        .flatMap((place) => (cursor.text[place - 1] === ']' ? place : this.#endsOfCode(place)));
    if (/^\d{4}-\d\d-\d\dT/.test(head)) return this.#pastDate(places, head);

    const bare = shape === 'bare' && !rows?.length ? pastText(cursor, places, head, false) : [];
    const name = /^[\w$]+/.exec(head)?.[0] ?? (shape === 'list' ? 'Array' : 'Object');
    const size = /\((\d+)\)/.exec(head)?.[1] ?? (shape === 'list' ? '\\d+' : undefined);
    const named = [...places, ...cursor.past(places, name), ...cursor.past(places, 'Object')];
    const headed = [
      ...(size ? cursor.perhapsPast(named, new RegExp(`\\(${size}\\)`, 'y')) : named),
      ...cursor.past(places, head),
    ];
    const ownBrackets = shape === 'list' ? '[]' : '{}';
    const brackets = name === 'Set' ? ['{}', '[]'] : [ownBrackets];
    const listed = brackets.flatMap(([open = '', close = '']) => {
      const inside = cursor.past(
        name === 'Set' && open === '[' ? headed.filter((place) => !places.includes(place)) : headed,
        open,
      );
      return rows
        ? cursor.past(
            [
              ...this.#pastRows(inside, rows, shape),
              ...(name === 'Map' ? [] : this.#pastInAnyOrder(inside, rows)),
            ],
            close,
          )
        : inside.flatMap((place) => this.#closing(place));
    });
    return [...brief, ...bare, ...listed];
  }

  #pastRows(start: Places, rows: Row[], shape: Branch['shape']): Places {
    const cursor = this.#cursor;
    let places = start;
    const pastEllipsis = (): Places =>
      unique([...places, ...cursor.perhapsPast(cursor.past(places, ELLIPSIS), ',')]);
    for (const { key, value } of rows) {
      places = pastEllipsis();
      // The snapshot stops here, so the rest cannot be checked.
      if (value.type === 'note' && /more (item|propert)/.test(value.text))
        return places.flatMap((place) => this.#closing(place).map((end) => end - 1));
      const isOptional = shape === 'list' && typeof key === 'string' && MATCH_KEYS.test(key);
      const after = this.past(this.#pastKey(places, key), value);
      const next = [
        ...cursor.past(after, ','),
        ...cursor.past(after, /(?=[\]}…]|\.{3})/y),
        ...after.filter((place) => cursor.text[place] === '\n'),
      ];
      places = unique([...next, ...(isOptional ? places : cursor.atEllipsis(places))]);
    }
    return pastEllipsis();
  }

  /** An author may list an object's properties as they like. */
  #pastInAnyOrder(start: Places, rows: Row[]): Places {
    const left = new Set(rows);
    let places =
      rows.length <= MAX_UNORDERED_ROWS && rows.every(({ key }) => typeof key === 'string') ? start : [];
    while (left.size > 0 && places.length > 0) {
      const row = [...left].find(({ key }) => this.#pastKey(places, key).length > 0);
      if (!row) return [];
      left.delete(row);
      places = this.#cursor.past(this.past(this.#pastKey(places, row.key), row.value), /,|(?=\})/y);
    }
    return places;
  }

  #pastKey(places: Places, key: Row['key']): Places {
    const cursor = this.#cursor;
    if (key === undefined) return places;
    if (typeof key !== 'string') return cursor.past(this.past(places, key), /=>|→|:/y);
    const name = key.replace(/^(['"`])(.*)\1$|^\[(.*)\]$/, '$2$3');
    return cursor.past([...cursor.past(places, key), ...pastText(cursor, places, name, false)], ':');
  }

  /** A book's clock may have been in any time zone. */
  #pastDate(places: Places, iso: string): Places {
    const cursor = this.#cursor;
    const second = (text: string): number => Math.floor(Date.parse(text) / 1000);
    return cursor.perhapsPast(places, 'Date').flatMap((place) => {
      const { found, end = 0 } = cursor.read(place, DATE) ?? {};
      return found && [found[0], found[0].replace(/ GMT.*/, '')].some((text) => second(text) === second(iso))
        ? end
        : [];
    });
  }

  /** Just past the bracket that closes the one before `place`. */
  #closing(place: number): Places {
    let depth = 1;
    for (const { 0: bracket, index } of this.#cursor.text.slice(place).matchAll(/[[\]{}]/g))
      if ((depth += '[{'.includes(bracket) ? 1 : -1) === 0) return [place + index + 1];
    return [];
  }

  #endsOfCode(place: number): Places {
    return [...this.#cursor.text.slice(place).matchAll(/(?=[,\]}])|$/gm)].map(({ index }) => place + index);
  }
}
