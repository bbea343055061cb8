// One thread serves every run on a page. Long work takes it in turns, so that no run holds up another.

const TURN_MS = 10;

const { port1, port2 } = new MessageChannel();
const waiting: (() => void)[] = [];
let turnStart: number | null = null;

port1.onmessage = () => {
  turnStart = null;
  waiting.shift()?.();
};

/** Calls back in a task of its own, behind the messages that have arrived meanwhile. */
export function inNextTurn(callback: () => void): void {
  waiting.push(callback);
  port2.postMessage(null);
}

/** A turn begins with the first such question in a task. */
export function isTurnOver(): boolean {
  if (turnStart === null) {
    turnStart = performance.now();
    inNextTurn(() => {});
  }
  return performance.now() - turnStart > TURN_MS;
}

/** Await this between pieces of long work. */
export async function giveWay(): Promise<void> {
  if (isTurnOver()) await new Promise<void>(inNextTurn);
}
