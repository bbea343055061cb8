// Builds the lesson's page, each time as far as the next source to run needs it.
import { hold } from '../../../../realm/pending/activity.ts';
import { append } from '../../../../realm/intrinsics.ts';
import type { CompiledSource, PageContent } from '../../../../wire/messages.ts';
import { addressOf, textOf } from '../../scriptKinds.ts';
import { serveElement } from '../addresses/elements.ts';
import { adoptTree } from '../handlers.ts';
import { watchHeight } from '../size.ts';
import { afterMicrotasks } from './afterMicrotasks.ts';
import { deferredScripts, isBlocked, parsePiece, whenUnblocked } from './input.ts';
import { closeParser } from './parser.ts';
import { asCurrent, runScript } from './scripts.ts';
import { advanceTo, afterLoad, announceContent } from './stages.ts';
import { notePassed, writingFor } from './write.ts';

type Found = (script: Element | undefined) => void;

/** What the parser has yet to be given. */
let markup = '';
let css = '';
let compiledAddresses: string[] = [];
let isInSetup = false;
let isFinishing = false;
/** Compiled scripts that the parser has passed, because the setup had to run first. */
const passedScripts: Element[] = [];

export function preparePage(page: PageContent): void {
  markup = page.document;
  css = page.css;
  compiledAddresses = page.compiledAddresses;
}

const isCompiled = (script: Element): boolean => compiledAddresses.includes(addressOf(script) as string);

function isSourceOf(script: Element, source: CompiledSource['script']): boolean {
  if (!source) return false;
  if ('address' in source) return addressOf(script) === source.address;
  return addressOf(script) === null && textOf(script) === source.text;
}

function afterParsing(): void {
  if (css && document.body) {
    const style = Object.assign(document.createElement('style'), { textContent: css });
    document.head.append(style);
    serveElement(style);
    css = '';
  }
  adoptTree(document);
  watchHeight();
}

/** Finds nothing at the end of the markup. */
function parseToInlineScript(found: Found): void {
  let script: Element | undefined;
  while (!script && !isBlocked() && markup) {
    const piece = parsePiece(markup, isCompiled);
    markup = piece.rest;
    script = piece.script;
  }
  if (!script && !isBlocked() && !document.body && !isFinishing) parsePiece('<body>');
  afterParsing();
  if (isBlocked()) whenUnblocked(() => parseToInlineScript(found));
  // Observers hear of the new nodes before the script runs.
  else afterMicrotasks(() => found(script));
}

/** In the order in which a browser would run them. */
function findNextScript(found: Found): void {
  if (passedScripts.length > 0) return found(passedScripts.shift());
  parseToInlineScript((script) => {
    if (script || deferredScripts.length === 0) return found(script);
    advanceTo('interactive');
    found(deferredScripts.shift());
  });
}

/** Runs the page's scripts up to the one that this source is compiled from, or else all of them. */
function runScriptsBefore(source: CompiledSource['script'], found: Found): void {
  findNextScript((script) => {
    if (!script || isSourceOf(script, source)) return found(script);
    const goOn = (): void => afterMicrotasks(() => runScriptsBefore(source, found));
    writingFor(script, () => runScript(script, goOn));
  });
}

/** Setup may use any of the markup, and the libraries that it loads. */
function prepareForSetup(done: () => void): void {
  parseToInlineScript((script) => {
    if (script) {
      append(passedScripts, script);
      notePassed(script);
      return prepareForSetup(done);
    }
    const at = deferredScripts.findIndex((deferred) => addressOf(deferred) !== null && !isCompiled(deferred));
    if (at < 0) return done();
    runScript(deferredScripts.splice(at, 1)[0] as Element, () => prepareForSetup(done));
  });
}

const isAllRun = (): boolean =>
  !markup && !isBlocked() && passedScripts.length + deferredScripts.length === 0;

export function awaitTurn(
  { script: source, isHidden, followsPage }: CompiledSource,
  proceed: (hasTurn: boolean) => void,
): void {
  // Setup and the snippet are one script to the page, with no pause between them.
  const isEarly = isHidden && !followsPage;
  const isReady = isFinishing || (isInSetup && (isEarly || isAllRun()));
  isInSetup = isHidden === true;
  if (isReady) return proceed(source === undefined);
  const release = hold();
  function found(script?: Element): void {
    if (script) writingFor(script, () => asCurrent(script, () => proceed(true)));
    else proceed(source === undefined);
    if (script && addressOf(script) !== null) script.dispatchEvent(new Event('load'));
    release();
  }
  afterMicrotasks(() => (isEarly ? prepareForSetup(found) : runScriptsBefore(source, found)));
}

export function finishLoading(): void {
  if (isFinishing) return;
  isFinishing = true;
  const release = hold();
  // The snippet may have written scripts.
  afterMicrotasks(() =>
    runScriptsBefore(undefined, () => {
      closeParser();
      announceContent();
      release();
    }),
  );
}

/** After a setup that failed, the page never loads. */
export function giveUpLoading(): void {
  if (!isFinishing) closeParser();
}

export function whenLoaded(callback: () => void): void {
  afterLoad(callback);
  // The snippet may have failed before it began.
  finishLoading();
}
