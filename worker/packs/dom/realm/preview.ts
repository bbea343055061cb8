// The entry point of the preview: a realm that is a page.
import { excuseRecurring, holdAtMost } from '../../../realm/pending/activity.ts';
import {
  listen,
  matches,
  min,
  nativeSetTimeout,
  preventDefault,
  realm,
  stopEvent,
} from '../../../realm/intrinsics.ts';
import { services } from '../../../realm/run/packServices.ts';
import { isHalted } from '../../../realm/link.ts';
import { holdUntilEvent, thenHold } from '../../../realm/pending/nativeWork.ts';
import { patch } from '../../../realm/patch.ts';
import { serve } from '../../../realm/run/serve.ts';
import { evaluateGlobally } from '../../../realm/globals/dynamicCode.ts';
import type { PageContent } from '../../../wire/messages.ts';
import { standIn } from '../../../realm/globals/standIn.ts';
import { nextTask } from '../../../realm/tasks.ts';
import { installTimers, resetTimerNesting } from '../../../realm/pending/timers.ts';
import { pageHooks } from './hooks.ts';
import { limitBacklog } from './limits/backlog.ts';
import { explainClipboard } from './input/clipboard.ts';
import { confine } from './confinement.ts';
import { guardDynamicCode, publishGuard } from './dynamicCode.ts';
import { endStretch, guard, limitStretches, takeHasRun } from './limits/guard.ts';
import { serveAddresses } from './addresses/index.ts';
import { watchKeys } from './input/keys.ts';
import { beginHistory, keepOwnHistory } from './navigation/history.ts';
import { allowLeaving, beginVisit } from './navigation/leaving.ts';
import { takeOverLinks } from './navigation/links.ts';
import { installLocation } from './navigation/location.ts';
import { showOneWindow } from './identity.ts';
import { watchChanges } from './changes.ts';
import { fillCookies, installCookies } from './storage/cookies.ts';
import { adoptAlong, rememberMarkup, runInlineHandlers } from './handlers.ts';
import { runMadeScripts } from './loading/madeScripts.ts';
import { awaitTurn, finishLoading, giveUpLoading, preparePage, whenLoaded } from './loading/page.ts';
import { openParser } from './loading/parser.ts';
import { showCurrentScript } from './loading/scripts.ts';
import { takeOverStages } from './loading/stages.ts';
import { takeOverWriting } from './loading/write.ts';
import { askNatively, resetDialogCount } from './input/nativeDialogs.ts';
import { showNodesAsMarkup } from './nodes.ts';
import { keepScrollKeysInside } from './input/scrollKeys.ts';
import { reportHeight } from './size.ts';
import { fillStorage, installStorage, tellOfStorage } from './storage/storage.ts';
import { windDownOnHalt } from './limits/windDown.ts';

/** How long an animation holds the result back, in case it is about to end. */
const SETTLE_MS = 1000;
const DELIVERY_MS = 40;

let isReplayable = true;

function onAnyEvent(event: Event): void {
  if (isHalted()) {
    if (matches(/^(click|submit|error)$/, event.type)) preventDefault(event);
    return stopEvent(event);
  }
  if (event.isTrusted && matches(/^(pointerdown|keydown)$/, event.type)) {
    isReplayable = false;
    resetDialogCount();
    resetTimerNesting();
    endStretch();
  }
  adoptAlong(event);
}

function install(): void {
  const requestFrame = requestAnimationFrame.bind(window);
  const cancelFrame = cancelAnimationFrame.bind(window);
  for (const key in window)
    if (matches(/^on(?!unload|beforeunload|device)/, key)) listen(realm, key.slice(2), onAnyEvent, true);
  guardDynamicCode();
  installTimers(standIn, evaluateGlobally, (fire) => {
    const id = requestFrame(fire);
    return () => cancelFrame(id);
  });
  patch(
    realm,
    'postMessage',
    thenHold(() => holdAtMost(DELIVERY_MS)),
  );
  patch(
    realm,
    'requestIdleCallback',
    thenHold(() => holdAtMost(SETTLE_MS / 4)),
  );
  patch(
    HTMLCanvasElement.prototype,
    'toBlob',
    thenHold(() => holdAtMost(SETTLE_MS / 4)),
  );
  patch(
    Element.prototype,
    'animate',
    thenHold((_, __, animation) => holdUntilEvent(animation, ['finish', 'cancel'], services.hold(true))),
  );
  confine();
  takeOverLinks();
  installLocation();
  watchKeys();
  serveAddresses();
  keepOwnHistory();
  explainClipboard();
  keepScrollKeysInside();
  takeOverStages();
  takeOverWriting();
  showCurrentScript();
  runInlineHandlers();
  runMadeScripts();
  watchChanges();
  windDownOnHalt();
  limitBacklog();
  installStorage();
  installCookies();
  showNodesAsMarkup();
  pageHooks.guard = guard;
  showOneWindow();
  pageHooks.began = finishLoading;
}

function showPage(page: PageContent): void {
  const { visit, html, isChecked } = page;
  beginVisit(visit, isChecked);
  fillStorage(visit.kept);
  fillCookies(visit.kept.cookies);
  beginHistory(visit.url);
  openParser();
  preparePage(page);
  rememberMarkup(html, visit.file);
}

export default function preview(ports: readonly MessagePort[]): void {
  serve(ports[0] as MessagePort, {
    install,
    isPage: true,
    awaitTurn,
    whenReady: whenLoaded,
    // In a task of its own, or `window.event` would hand the snippet our port.
    deliver: nextTask,
    start({ hooksName, page, busyMs, timeoutMs }) {
      publishGuard(hooksName);
      showPage(page as PageContent);
      nativeSetTimeout(() => excuseRecurring('alone'), min(SETTLE_MS, timeoutMs / 2));
      nativeSetTimeout(() => excuseRecurring('with everything else'), min(timeoutMs * 0.8, 2 ** 30));
      limitStretches(busyMs);
    },
    beforeRound(round, runBusyMs) {
      limitStretches(round.busyMs);
      services.on('beforeDone', () => {
        giveUpLoading();
        allowLeaving();
        tellOfStorage();
        isReplayable = false;
        limitStretches(runBusyMs);
        reportHeight();
      });
    },
    hasRun() {
      const hasRun = takeHasRun();
      if (hasRun) reportHeight();
      return hasRun;
    },
    askDirectly: (question) => (isReplayable ? undefined : askNatively(question, ports[1] as MessagePort)),
  });
}
