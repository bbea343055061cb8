// Runs the scripts that the frame has not compiled: those with an address, and those that code has made.
import { acceptUnreportedLeaks, scanForLeaks } from '../../../../realm/globals/leaks.ts';
import { type Callable, apply, each, getterOf, listen, matches, when } from '../../../../realm/intrinsics.ts';
import { patchGetter } from '../../../../realm/patch.ts';
import { hold } from '../../../../realm/pending/activity.ts';
import { reportUncaught, runCallback } from '../../../../realm/report/errors.ts';
import { type Located, type SiteFile, site } from '../../../../realm/site.ts';
import { nextTask } from '../../../../realm/tasks.ts';
import { addressOf, kindOf, textOf } from '../../scriptKinds.ts';
import { warn } from '../defaults.ts';
import { evaluateModule, evaluateScript } from '../dynamicCode.ts';
import { pageHooks } from '../hooks.ts';

const nativeCurrentScript = getterOf<Element | null>(Document.prototype, 'currentScript');
const nativeFetch = fetch.bind(window);
const createElement = document.createElement.bind(document);

let current: Element | null = null;
/** The copy that is loading a script of the markup. */
let loader: Element | undefined;

export const isLoaderRunning = (): boolean => nativeCurrentScript(document) === loader;

/** Sets `document.currentScript` for as long as `run` takes. */
export function asCurrent(script: Element, run: () => void): void {
  const outer = current;
  current = kindOf(script) === 'classic' && script.getRootNode() === document ? script : null;
  run();
  current = outer;
}

export function showCurrentScript(): void {
  patchGetter(Document.prototype, 'currentScript', (native, receiver) =>
    receiver === document && current ? current : apply(native, receiver, []),
  );
}

function runText(script: Element, text: string): void {
  const evaluate = kindOf(script) === 'module' ? evaluateModule : evaluateScript;
  asCurrent(script, () => runCallback(evaluate as Callable, undefined, [text]));
}

/** The page's policy forbids these, since the browser would run them with no guards. */
const holdsItsCode = (address: string): boolean => matches(/^\s*(data|blob):/i, address);

/** Keeps the run open while the browser loads a script. What globals that adds are a library's, and no leaks. */
export function watchLoad(script: Element, onEnd?: (type: string) => void): void {
  const release = hold();
  scanForLeaks();
  each(['load', 'error'], (type) =>
    listen(
      script,
      type,
      () => {
        acceptUnreportedLeaks();
        if (type === 'error') warn(`The script ${addressOf(script)} could not be loaded.`);
        onEnd?.(type);
        release();
      },
      true,
    ),
  );
}

/** The markup's own script has been disarmed, so a copy does the loading. */
function loadByCopy(script: Element, address: string, onEnd: (type: string) => void): void {
  const copy = (loader = createElement('script'));
  each(script.attributes, ({ name, value }) => {
    if (matches(/^(type|crossorigin|integrity|data-.*)$/, name)) copy.setAttribute(name, value);
  });
  copy.src = address;
  watchLoad(copy, (type) => {
    copy.remove();
    onEnd(type);
  });
  (document.head ?? document.documentElement).append(copy);
}

function readAndRun(script: Element, address: string, onEnd: (type: string) => void): void {
  when(
    when(nativeFetch(address), (response) => response.text()) as Promise<string>,
    (text) =>
      nextTask(() => {
        runText(script, text);
        onEnd('load');
      }),
    () => onEnd('error'),
  );
}

/** The globals of an asset are a library's, and no leaks. */
function runFile(script: Element, name: string, { text = '', isAsset }: SiteFile): void {
  if (isAsset) scanForLeaks();
  asCurrent(script, () => runCallback(evaluateScript as Callable, undefined, [text, name]));
  if (isAsset) acceptUnreportedLeaks();
}

function runFromSite(script: Element, located: Located, onEnd: (type: string) => void): void {
  const { name, url, elsewhere } = located;
  const fail = (): void => onEnd('error');
  if (elsewhere) return loadByCopy(script, elsewhere, onEnd);
  if (name === undefined) {
    site.noteMissing(located);
    return nextTask(fail);
  }
  if (kindOf(script) === 'module' && pageHooks.importUrl) {
    const report = (thrown: unknown): void => {
      reportUncaught(thrown);
      fail();
    };
    return void when(pageHooks.importUrl(url), () => onEnd('load'), report);
  }
  // In a task of its own, as what it starts must not find itself within a promise's job.
  const run = (file: SiteFile): void =>
    nextTask(() => {
      runFile(script, name, file);
      onEnd('load');
    });
  when(site.read(name), run, fail);
}

/** Whether Playpen runs a script with this address, and not the browser. */
export const isOursToRun = (address: string): boolean =>
  holdsItsCode(address) || site.locate(address) !== undefined;

export function runScript(script: Element, done?: () => void): void {
  const address = addressOf(script);
  if (address === null) {
    runText(script, textOf(script));
    return done?.();
  }
  const release = hold();
  const finish = (): void => {
    done?.();
    release();
  };
  const announce = (type: string): void => {
    script.dispatchEvent(new Event(type));
    nextTask(finish);
  };
  const located = address.trim() === '' ? undefined : site.locate(address);
  if (located) runFromSite(script, located, announce);
  else if (holdsItsCode(address)) readAndRun(script, address, announce);
  else if (matches(/^\s*(https?:)?\/\//i, address)) loadByCopy(script, address, announce);
  else nextTask(finish);
}
