// Takes the preview to another of the lesson's pages, or says why it stays.
import { isPage } from '../../../../analysis/dialect.ts';
import type { Visit } from '../../../../protocol/job.ts';
import { halt } from '../../../../realm/link.ts';
import { holdForNextTask } from '../../../../realm/pending/activity.ts';
import { type Located, site } from '../../../../realm/site.ts';
import { storedCookies } from '../storage/cookies.ts';
import { warn } from '../defaults.ts';
import { storedItems } from '../storage/storage.ts';
import { forFrame } from '../tell.ts';
import { goToFragment, pageUrl, withoutFragment } from './history.ts';

let visit: Visit;
let isHeld = false;
let destination: string | undefined;

export function beginVisit(given: Visit, isChecked: boolean): void {
  visit = given;
  isHeld = isChecked;
}

/** The checks are over. */
export const allowLeaving = (): void => void (isHeld = false);

export const isThisPage = ({ name }: Located): boolean => name === visit.file;

/** As in a browser, the code that asked runs to its end first, and the last address counts. */
function openPage(url: string): void {
  if (isHeld)
    return warn(
      `A real page would now load ${new URL(url).pathname.slice(1)}. While it is checked, the preview stays here.`,
    );
  const isUnderWay = destination !== undefined;
  destination = url;
  if (isUnderWay) return;
  holdForNextTask(() => {
    window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
    window.dispatchEvent(new PageTransitionEvent('pagehide'));
    const kept = { ...storedItems(), cookies: storedCookies() };
    halt(forFrame({ type: 'navigate', url: destination as string, kept }));
  });
}

/** Returns false for an address that is not the lesson's. */
export function goTo(address: string, replaces = false): boolean {
  const located = site.locate(address, document.querySelector('base[href]') ? undefined : pageUrl().href);
  if (!located || located.elsewhere) return false;
  const { name, path, url } = located;
  const { search, hash } = new URL(url);
  const isHere =
    withoutFragment(url) === withoutFragment(pageUrl().href) ||
    (isThisPage(located) && search === pageUrl().search);
  if (isHere && url.includes('#')) goToFragment(hash || '#', replaces);
  else if (name === undefined) site.noteMissing(located);
  else if (name === 'html' || (isPage(name) && site.atHand(name)?.isAsset === false)) openPage(url);
  else warn(`A real page would now go to ${path}. The preview stays here.`);
  return true;
}

/** After `pushState`, a static server may have nothing at the page's address. */
export function reload(): void {
  const { href } = pageUrl();
  if (isThisPage(site.locate(href) as Located)) openPage(href);
  else goTo(withoutFragment(href));
}
