// What the parser is given next. Written markup goes ahead of the page's own, and all of it waits
// while a script or a style sheet loads.
import { hold } from '../../../../realm/pending/activity.ts';
import { append, each } from '../../../../realm/intrinsics.ts';
import { isHalted } from '../../../../realm/link.ts';
import { addressOf, isDeferred } from '../../scriptKinds.ts';
import { parseToNextStop, whenSheetHasLoaded } from './parser.ts';
import { isLoaderRunning, runScript } from './scripts.ts';

/** Null while nothing loads. A script that has just loaded writes `ahead` of what was already waiting `behind` it. */
let waiting: { ahead: string; behind: string } | null = null;
let onUnblocked: (() => void)[] = [];

/** The scripts that wait for the end of the markup. */
export const deferredScripts: Element[] = [];

function blockUntil(start: (done: () => void) => void): void {
  const block = (waiting = { ahead: '', behind: '' });
  const release = hold();
  start(() => {
    waiting = null;
    if (isHalted()) return;
    insertMarkup(block.ahead + block.behind);
    const callbacks = onUnblocked;
    onUnblocked = [];
    each(callbacks, whenUnblocked);
    release();
  });
}

export const isBlocked = (): boolean => waiting !== null;

export function whenUnblocked(callback: () => void): void {
  if (waiting) append(onUnblocked, callback);
  else callback();
}

/** Parses one piece. If that ends a script which is to run at once, the caller must run it. So it is with one that `isCompiled`. */
export function parsePiece(
  text: string,
  isCompiled: (script: Element) => boolean = () => false,
): { rest: string; script?: Element } {
  const { rest, script, sheet } = parseToNextStop(text);
  if (sheet) blockUntil((done) => whenSheetHasLoaded(sheet, done));
  else if (script && isDeferred(script)) append(deferredScripts, script);
  else if (script && addressOf(script) !== null && !isCompiled(script))
    blockUntil((done) => runScript(script, done));
  else return { rest, script };
  return { rest };
}

/** For markup that code writes. */
export function insertMarkup(text: string): void {
  let rest = text;
  while (rest && !waiting) {
    const piece = parsePiece(rest);
    rest = piece.rest;
    if (piece.script) runScript(piece.script);
  }
  if (waiting) waiting[isLoaderRunning() ? 'ahead' : 'behind'] += rest;
}
