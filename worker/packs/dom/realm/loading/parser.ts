// The browser's own parser builds the page. It is fed piece by piece, so that it stops wherever a
// script has to run or a style sheet to load.
import {
  type Callable,
  SafeWeakMap,
  apply,
  each,
  listen,
  listenAgain,
  matches,
  nativeSetTimeout,
  slice,
} from '../../../../realm/intrinsics.ts';
import { nextTask } from '../../../../realm/tasks.ts';
import { kindOf, textOf } from '../../scriptKinds.ts';
import { awaitsSheet, isWaiting, serveElement } from '../addresses/elements.ts';
import { elementsNamed } from './elements.ts';
import { markUnstarted } from './madeScripts.ts';

const STOP = /<(\/script|\/style|link)(?=[\s/>])[^>]*>/i;
/** Code may write one tag in several pieces, `'</scr'` and `'ipt>'`. */
const UNFINISHED_TAG = /<\/?([a-z][^<>]*)?$/i;
const MAY_NAME_FILE = 'link, style, object, use, [src], [srcset], [poster], [style*="url(" i]';
const SHEET_WAIT_MS = 5000;

const native = { open: document.open as Callable, write: document.write as Callable, close: document.close };
const seen = new SafeWeakMap<Element, true>();
let isOpen = false;
let unfinishedTag = '';
/** The script whose end tag the parser has yet to meet. */
let openScript: { element: Element; written: string } | undefined;

export const isParsing = (): boolean => isOpen;

/** Empties the document. The browser also forgets every listener on it and on the window. */
export function openParser(): void {
  apply(native.open, document, []);
  listenAgain();
  isOpen = true;
  write('<!doctype html>');
}

export function closeParser(): void {
  if (!isOpen) return;
  write(unfinishedTag);
  unfinishedTag = '';
  isOpen = false;
  apply(native.close, document, []);
}

function write(text: string): void {
  apply(native.write, document, [text]);
}

/** Before the browser starts on a picture, and before a script can read it. */
const serveWritten = (): void => each(document.querySelectorAll(MAY_NAME_FILE), serveElement);

/** Returns the last element of this name that the text added. */
function writeFinding(name: string, text: string): Element | undefined {
  each(elementsNamed(name, document), (element) => seen.set(element, true));
  write(text);
  let added: Element | undefined;
  each(elementsNamed(name, document), (element) => seen.has(element) || (added = element));
  return added;
}

function writeText(text: string): void {
  let begun: Element | undefined;
  if (matches(/<script/i, text)) begun = writeFinding('script', text);
  else write(text);
  if (begun) openScript = { element: begun, written: text };
  else if (openScript) openScript.written += text;
}

/** After `<!--` and then `<script` in a script, the next end tag is only text. */
function swallowsEndTag(written: string): boolean {
  const comment = slice(written, written.lastIndexOf('-->') + 1).split('<!--');
  return comment.length > 1 && matches(/<script[\s/>](?![^]*<\/script)/i, comment.slice(1).join());
}

/** Returns the script that this ends, if that is one to run. */
function writeScriptEnd(tag: string): Element | undefined {
  if (!openScript || swallowsEndTag(openScript.written)) return void writeText(tag);
  const script = openScript.element;
  openScript = undefined;
  // The browser then neither loads it nor complains that the policy forbids it.
  const disarms = !script.hasAttribute('nomodule');
  if (disarms) script.setAttribute('nomodule', '');
  write(tag);
  if (disarms) script.removeAttribute('nomodule');
  if (script.isConnected && kindOf(script) !== null) return script;
  markUnstarted(script);
  return undefined;
}

function isLoading(sheet: Element | undefined): sheet is Element {
  if (!sheet?.isConnected) return false;
  if (isWaiting(sheet)) return true;
  if (sheet.matches(':not([disabled])') && awaitsSheet(sheet)) return true;
  if (sheet.localName === 'style') return matches(/@import/i, textOf(sheet));
  return (
    sheet.matches('[rel~=stylesheet i][href]:not([href=""], [disabled])') && !(sheet as HTMLLinkElement).sheet
  );
}

export interface Stop {
  /** What was not parsed. */
  rest: string;
  script?: Element;
  /** A style sheet that is on its way. */
  sheet?: Element;
}

export function parseToNextStop(given: string): Stop {
  const { rest, script, sheet } = writeToNextStop(given);
  serveWritten();
  return { rest, script, sheet: isLoading(sheet) ? sheet : undefined };
}

function writeToNextStop(given: string): Stop {
  const text = unfinishedTag + given;
  const stop = STOP.exec(text);
  unfinishedTag = stop ? '' : (UNFINISHED_TAG.exec(text)?.[0] ?? '');
  if (!stop) {
    writeText(slice(text, 0, text.length - unfinishedTag.length));
    return { rest: '' };
  }
  const tag = stop[0];
  const name = stop[1]?.toLowerCase();
  const before = slice(text, 0, stop.index);
  const rest = slice(text, stop.index + tag.length);
  writeText(before);
  if (name === '/script') return { rest, script: writeScriptEnd(tag) };
  return { rest, sheet: name === 'link' ? writeFinding('link', tag) : writeStyleEnd(tag) };
}

function writeStyleEnd(tag: string): Element | undefined {
  let unfinished: Element | undefined;
  each(document.querySelectorAll('style'), (style) => {
    if (!style.sheet && !seen.has(style)) unfinished = style;
    seen.set(style, true);
  });
  write(tag);
  return unfinished;
}

/** A script waits for the style sheets above it, and Chromium's parser does too. */
export function whenSheetHasLoaded(sheet: Element, callback: () => void): void {
  let isOver = false;
  const end = (): void => {
    if (!isOver) nextTask(callback);
    isOver = true;
  };
  each(['load', 'error'], (type) => listen(sheet, type, end));
  nativeSetTimeout(end, SHEET_WAIT_MS);
}
