// Sends console entries one by one, since the next statement may be a loop that never yields.
import { LIMITS } from '../../protocol/limits.ts';
import type { Level } from '../../protocol/results.ts';
import type { PackedParts, RawPart, RawTable } from '../../wire/messages.ts';
import { each, hasProperty, max, nativeNow, slice, stringify } from '../intrinsics.ts';
import { isHalted, onHalt, send } from '../link.ts';
import { replay } from '../replay.ts';
import { afterPeeks, peekCount } from '../snapshot/promises.ts';
import { takeSnapshotCost } from '../snapshot/snapshot.ts';
import { traceHere } from './trace.ts';
import { watchers } from './watchers.ts';

const DROPPED_REPORT_MS = 20;

let entries = 0;
let chars = 0;
let dropped = 0;
let droppedReportedAt = 0;
let hidden = false;
let inBackground = false;
let groupDepth = 0;
let lastTicket = 0;

export function hideOutput(hide: boolean): void {
  hidden = hide;
  inBackground = false;
  groupDepth = 0;
}

export const isInBackground = (): boolean => hidden || inBackground;

/** Lasts until it is set again, so that a timer's promise jobs count as its own. */
export function setBackground(isOn: boolean): void {
  inBackground = isOn;
}

export function changeGroupDepth(by: number): void {
  groupDepth = max(0, groupDepth + by);
}

export function flushDropped(): void {
  if (dropped > 0) send({ type: 'dropped', count: dropped });
  dropped = 0;
  droppedReportedAt = nativeNow();
}
onHalt(flushDropped);

export function resetOutputCaps(): void {
  entries = chars = 0;
}

/** A lesson may have given every object a `toJSON`. */
const packed = (parts: RawPart[]): PackedParts => (hasProperty(parts, 'toJSON') ? parts : stringify(parts));

/** `build` runs only for an entry that is within the caps, so a flood costs little. */
export function print(level: Level, build: () => RawPart[], buildTable?: () => RawTable | null): void {
  if (hidden || isHalted()) return;
  if (entries >= LIMITS.entries || chars >= LIMITS.outputChars) {
    if (replay.isReplaying) return;
    if (++dropped % 64 === 1 && nativeNow() - droppedReportedAt > DROPPED_REPORT_MS) flushDropped();
    return;
  }
  const trace = traceHere();
  const peeksBefore = peekCount();
  takeSnapshotCost();
  const table = buildTable ? buildTable() : null;
  const parts = table ? [] : build();
  entries++;
  chars += takeSnapshotCost();
  each(parts, (part) => {
    if (!('text' in part) || typeof part.text !== 'string') return;
    // One character over, so that the frame can tell that it was cut.
    part.text = slice(part.text, 0, max(0, LIMITS.outputChars - chars) + 1);
    chars += part.text.length;
  });
  watchers.print?.(inBackground);
  if (replay.isReplaying) return;

  const ticket = peekCount() === peeksBefore || table ? 0 : ++lastTicket;
  send({ type: 'log', level, parts: packed(parts), table, group: groupDepth, trace, ticket, inBackground });
  if (ticket) afterPeeks(() => send({ type: 'amend', ticket, parts: packed(parts) }));
}
