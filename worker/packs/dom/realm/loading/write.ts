// `document.write`, `open` and `close`. The browser's own would remove our listeners, and let no written script run.
import { holdForNextTask } from '../../../../realm/pending/activity.ts';
import { SafeWeakMap, apply, each } from '../../../../realm/intrinsics.ts';
import { patch } from '../../../../realm/patch.ts';
import { isDeferred } from '../../scriptKinds.ts';
import { watchHeight } from '../size.ts';
import { deferredScripts, insertMarkup, whenUnblocked } from './input.ts';
import { closeParser, isParsing, openParser } from './parser.ts';
import { runScript } from './scripts.ts';

const passed = new SafeWeakMap<Element, true>();
/** The script of the markup that is running, and what it has written if the parser is already past it. */
let writer: { script: Element; text: string } | null = null;
let isReopened = false;

export const notePassed = (script: Element): void => void passed.set(script, true);

export function writingFor(script: Element, run: () => void): void {
  const own = (writer = { script, text: '' });
  run();
  writer = null;
  if (!own.text) return;
  const range = document.createRange();
  range.selectNode(script);
  script.after(range.createContextualFragment(own.text));
}

/** As on any page that has loaded, writing starts a new one. */
function reopen(): void {
  openParser();
  isReopened = true;
  holdForNextTask(watchHeight);
}

function write(text: string): void {
  if (writer && isDeferred(writer.script)) return;
  if (writer && passed.has(writer.script)) writer.text += text;
  else {
    if (!isParsing()) reopen();
    insertMarkup(text);
  }
}

function close(): void {
  if (!isReopened) return;
  whenUnblocked(() => {
    closeParser();
    each(deferredScripts.splice(0), (script) => runScript(script));
  });
}

function open(): Document {
  if (isReopened) closeParser();
  if (!isParsing()) reopen();
  return document;
}

export function takeOverWriting(): void {
  const takeOver = (name: string, own: (text: string) => unknown): void =>
    patch(Document.prototype, name, (native, receiver, args) => {
      if (receiver !== document) return apply(native, receiver, args);
      let text = '';
      each(args, (piece) => (text += `${piece as string}`));
      return own(text);
    });
  takeOver('write', write);
  takeOver('writeln', (text) => write(`${text}\n`));
  takeOver('open', open);
  takeOver('close', close);
}
