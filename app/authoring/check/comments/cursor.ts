// Matching keeps every place in a comment that it could have reached, so that no choice has to be undone.

export type Places = number[];

export const ELLIPSIS =
  /(?:…|\.{3})(?: ?(?:etc(?:etera|\.)?|and so on|\d+ more items?))?|\betc(?:etera|\.)?$/y;

export const unique = (places: Places): Places => [...new Set(places)];

export class Cursor {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  skipSpace(place: number): number {
    while (/\s/.test(this.text[place] ?? '')) place++;
    return place;
  }

  /** What a sticky pattern finds at the next word. */
  read(place: number, pattern: RegExp): { found: RegExpExecArray; end: number } | undefined {
    pattern.lastIndex = this.skipSpace(place);
    const found = pattern.exec(this.text);
    return found ? { found, end: found.index + found[0].length } : undefined;
  }

  past(places: Places, wanted: string | RegExp): Places {
    return unique(
      places.flatMap((place) => {
        if (typeof wanted !== 'string') return this.read(place, wanted)?.end ?? [];
        const start = this.skipSpace(place);
        return this.text.startsWith(wanted, start) ? start + wanted.length : [];
      }),
    );
  }

  perhapsPast(places: Places, wanted: string | RegExp): Places {
    return unique([...places, ...this.past(places, wanted)]);
  }

  atEllipsis(places: Places): Places {
    return places.filter((place) => this.read(place, ELLIPSIS));
  }
}
