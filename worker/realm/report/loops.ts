import { LOOP_REPORTS } from '../../wire/messages.ts';
import { send } from '../link.ts';

const SLOTS = 2 ** 14;
const reports = new Uint8Array(SLOTS);

/** Sent at once, since the loop may never end; but only the first few times, so that an inner loop keeps its speed. */
export function noteLoop(site: number, isEntered: boolean): void {
  if ((reports[site % SLOTS] as number) >= LOOP_REPORTS) return;
  (reports[site % SLOTS] as number)++;
  send({ type: 'loop', site, isEntered });
}
