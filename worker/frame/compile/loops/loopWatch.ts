// Follows which loops are running, to say where a run that timed out was stuck.
import { type Explanation, type Place, filledIn } from '../../../protocol/results.ts';
import { LOOP_REPORTS } from '../../../wire/messages.ts';
import type { PassContext } from '../pass.ts';
import { type Suspect, markLoops } from './loopSites.ts';

const MAX_CONDITION_CHARS = 60;

export const LOOP_HINTS = {
  'hint-loop':
    'The loop on line {line} was still running. Check that each lap brings it nearer to its end, and that what it calls ends too.',
  'hint-loop-fixed': 'The loop on line {line} never ends: nothing in it changes its condition, `{text}`.',
  'hint-loop-semicolon':
    'The `;` after the loop on line {line} is its whole body, so the block below never runs and the loop never ends.',
  'hint-loop-no-exit':
    'The loop on line {line} never ends: it has no condition that can be false, and no `break`.',
  'hint-recursion-slow':
    '`{text}` on line {line} calls itself, and was still at it. Check that each call gets nearer to an end, and that no work is done twice.',
  'hint-interval':
    'The interval set on line {line} is never cleared, so the run cannot end. Stop it with `clearInterval`.',
};

type PlaceOf = (site: number) => Place | undefined;
type HintKey = keyof typeof LOOP_HINTS;

function explanationOf(hintKey: HintKey, { site, text }: Suspect, placeOf: PlaceOf): Explanation {
  const place = placeOf(site);
  const hintValues = {
    line: String(place?.line),
    text: text.replace(/\s+/g, ' ').slice(0, MAX_CONDITION_CHARS),
  };
  return { ...place, hintKey, hintValues, hint: filledIn(LOOP_HINTS[hintKey], hintValues) };
}

function explainEndless(loop: Suspect, placeOf: PlaceOf): Explanation {
  if (loop.isEmpty) return explanationOf('hint-loop-semicolon', loop, placeOf);
  return explanationOf(loop.text ? 'hint-loop-fixed' : 'hint-loop-no-exit', loop, placeOf);
}

export class LoopWatch {
  readonly #reports = new Map<number, number>();
  readonly #placeOf: PlaceOf;
  readonly #suspectLists: (() => Suspect[])[] = [];
  #open: number[] = [];

  constructor(placeOf: PlaceOf) {
    this.#placeOf = placeOf;
  }

  get #suspects(): Suspect[] {
    return this.#suspectLists.flatMap((list) => list());
  }

  watch(context: PassContext): void {
    this.#suspectLists.push(markLoops(context));
  }

  note(site: number, isEntered: boolean): void {
    const count = (this.#reports.get(site) ?? 0) + 1;
    this.#reports.set(site, count);
    // After its last report, nothing is known of a loop.
    if (count >= LOOP_REPORTS) this.#open = this.#open.filter((other) => other !== site);
    else if (isEntered) this.#open.push(site);
    else if (this.#open.includes(site)) this.#open.splice(this.#open.lastIndexOf(site), 1);
  }

  /** Names the one loop that nothing can end, with no word from the run. */
  foresee(): Explanation | undefined {
    const [endless, another] = this.#suspects.filter((suspect) => suspect.isEndless() && !suspect.waits());
    return endless && !another ? explainEndless(endless, this.#placeOf) : undefined;
  }

  /** Says where a run that had to be halted was stuck. */
  explain(isBusy: boolean): Explanation | undefined {
    const suspects = this.#suspects;
    const say = (hintKey: HintKey, suspect: Suspect): Explanation =>
      explanationOf(hintKey, suspect, this.#placeOf);
    const only = (kind: Suspect['kind']): Suspect | undefined => {
      const [first, second] = suspects.filter((suspect) => suspect.kind === kind);
      return second ? undefined : first;
    };

    // A generator's loop stays open while it waits.
    const open = this.#open
      .flatMap((site) => suspects.find((loop) => loop.site === site && !loop.yields()) ?? [])
      .at(-1);
    const unknown = suspects.filter(({ site }) => (this.#reports.get(site) ?? 0) >= LOOP_REPORTS);
    const endless = [open, ...unknown.filter((loop) => open && loop.isInside(open.site))].findLast((loop) =>
      loop?.isEndless(),
    );
    if (endless) return explainEndless(endless, this.#placeOf);
    if (open) return say('hint-loop', open);
    const [recursion, interval] = [only('recursion'), only('interval')];
    const [lonely, another] = suspects.filter(({ kind }) => kind !== 'interval');
    if (isBusy && lonely?.isSilent && !another) return say('hint-loop', lonely);
    if (isBusy) return recursion && unknown.length === 0 ? say('hint-recursion-slow', recursion) : undefined;
    return interval && say('hint-interval', interval);
  }
}
