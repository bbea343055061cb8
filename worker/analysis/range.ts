export interface Range {
  start: number;
  end: number;
}

export const within = (outer: Range, inner: Range): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;
