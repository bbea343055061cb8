import { LOOP_SLOTS } from '../../wire/messages.ts';
import { send } from '../link.ts';

/** Compiled code looks here, and reports only a loop's first few entries and exits. */
export const loopReports = new Uint8Array(LOOP_SLOTS);

/** Sent at once, since the loop may never end. */
export function noteLoop(site: number, isEntered: boolean): void {
  (loopReports[site % LOOP_SLOTS] as number)++;
  send({ type: 'loop', site, isEntered });
}
