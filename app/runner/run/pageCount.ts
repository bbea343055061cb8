const MOST_PAGES = 20;
const WITHIN_MS = 10_000;

/** Tells a reader who follows links from pages that lead to each other without end. */
export class PageCount {
  #times: number[] = [];

  /** False when there have been too many of late. */
  add(): boolean {
    const now = performance.now();
    this.#times = [...this.#times.filter((time) => now - time < WITHIN_MS), now];
    return this.#times.length <= MOST_PAGES;
  }
}

export const TOO_MANY_PAGES = {
  name: 'NavigationError',
  message: `The preview has loaded a page ${MOST_PAGES} times in ${WITHIN_MS / 1000} s, and was stopped. Look for a reload or a redirect that always runs.`,
};
