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
import { goToFragment } from './history.ts';

let visit: Visit;
let isHeld = false;
let destination: string | undefined;

export function beginVisit(given: Visit, isChecked: boolean): void {
  visit = given;
  isHeld = isChecked;
}

/** The checks are over. */
export const allowLeaving = (): void => void (isHeld = false);

export const pageUrl = (): URL => new URL(visit.url);

export const isThisPage = ({ name }: Located): boolean => name === visit.file;

/** As in a browser, the code that asked runs to its end first, and the last address counts. */
export function openPage(url: string): void {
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
export function goTo(address: string): boolean {
  const located = site.locate(address);
  if (!located || located.elsewhere) return false;
  const { name, path, url } = located;
  const { search, hash } = new URL(url);
  if (name === undefined) site.noteMissing(located);
  else if (isThisPage(located) && search === pageUrl().search && url.includes('#')) goToFragment(hash || '#');
  else if (name === 'html' || (isPage(name) && site.atHand(name)?.isAsset === false)) openPage(url);
  else warn(`A real page would now go to ${path}. The preview stays here.`);
  return true;
}
