// `document.write`, `open` and `close`. The browser's own would remove our listeners, and let no written script run.
import { holdForNextTask } from '../../../../realm/pending/activity.ts';
import { SafeWeakMap, apply, each, matches } from '../../../../realm/intrinsics.ts';
import { patch } from '../../../../realm/patch.ts';
import { isDeferred } from '../../scriptKinds.ts';
import { watchHeight } from '../size.ts';
import { deferredScripts, insertMarkup, whenUnblocked } from './input.ts';
import { closeParser, isParsing, openParser } from './parser.ts';
import { runScript } from './scripts.ts';

/** Past this, text in an element that is still open waits for the end of its script. */
const MAX_PROBED_CHARS = 10_000;

const passed = new SafeWeakMap<Element, true>();
/** The script of the markup that is running. If the parser is already past it, `text` waits to go in before `next`. */
interface Writer {
  script: Element;
  next: Node | null;
  text: string;
}

let writer: Writer | null = null;
let isReopened = false;

export const notePassed = (script: Element): void => void passed.set(script, true);

/** Whether the text leaves no tag or element open. */
function isWhole(text: string): boolean {
  const template = document.createElement('template');
  template.innerHTML = `${text}<!---->`;
  return template.content.lastChild instanceof Comment && !matches(/<\/?$/, text);
}

function putInPlace(own: Writer): void {
  const { script, next, text } = own;
  const range = document.createRange();
  own.text = '';
  if (!text || !script.parentNode) return;
  range.selectNode(script);
  script.parentNode.insertBefore(
    range.createContextualFragment(text),
    next?.parentNode === script.parentNode ? next : null,
  );
}

export function writingFor(script: Element, run: () => void): void {
  const own = (writer = { script, next: script.nextSibling, text: '' });
  run();
  writer = null;
  putInPlace(own);
}

/** As on any page that has loaded, writing starts a new one. */
function reopen(): void {
  openParser();
  isReopened = true;
  holdForNextTask(watchHeight);
}

function write(text: string): void {
  if (writer && isDeferred(writer.script)) return;
  if (writer && passed.has(writer.script)) {
    writer.text += text;
    if (writer.text.length < MAX_PROBED_CHARS && isWhole(writer.text)) putInPlace(writer);
  } else {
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
