// Where each button, and each click, leads in a timeline.
import type { Timeline } from '../runner/index.ts';
import type { MomentOutline } from '../runner/timeline/types.ts';
import type { RecordedRun, StepRequest } from './types.ts';

export function find(
  timeline: Timeline,
  from: number,
  fits: (outline: MomentOutline) => boolean,
): number | undefined {
  for (let index = from; index < timeline.length; index++) if (fits(timeline.outlineAt(index))) return index;
  return undefined;
}

/** To the next thing that this call does itself; or onwards, if it does no more. */
export function over(timeline: Timeline, index: number): number {
  const { depth } = timeline.outlineAt(index);
  return (
    find(timeline, index + 1, (next) => next.depth <= depth && next.kind !== 'print') ?? timeline.length - 1
  );
}

export function out(timeline: Timeline, index: number): number {
  const { depth, frame } = timeline.outlineAt(index);
  return (
    find(
      timeline,
      index + 1,
      (next) => next.depth < depth || (next.depth === depth && next.frame !== frame),
    ) ?? timeline.length - 1
  );
}

/** The next time that a line comes up, or else the first. */
export function toLine(
  timeline: Timeline,
  index: number,
  line: number,
  isInTab: (file: string | undefined) => boolean,
): number | undefined {
  const isThere = (outline: MomentOutline): boolean => outline.line === line && isInTab(outline.file);
  const arrives = (outline: MomentOutline): boolean => isThere(outline) && outline.kind === 'statement';
  return (
    find(timeline, index + 1, arrives) ??
    find(timeline, 0, arrives) ??
    find(timeline, index + 1, isThere) ??
    find(timeline, 0, isThere)
  );
}

/** Undefined while the run may yet get there; null once it never will. */
export function destinationOf(
  request: StepRequest,
  { timeline, errors, isOver }: RecordedRun,
): number | undefined | null {
  if (!timeline?.length) return isOver ? null : undefined;
  const last = isOver ? timeline.length - 1 : undefined;
  switch (request.to) {
    case 'moment':
      return request.index < timeline.length ? request.index : last;
    case 'entry':
      return find(timeline, 0, ({ printed }) => printed > request.index) ?? last;
    case 'error': {
      const { moment = Infinity } = errors[request.index] ?? {};
      return moment < timeline.length ? moment : last;
    }
    default:
      return find(timeline, 0, ({ isDebugger }) => isDebugger === true) ?? (isOver ? null : undefined);
  }
}
