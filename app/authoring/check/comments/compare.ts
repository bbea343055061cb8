// Sets each claim beside the part of a run that it speaks of.
import type { Entry, Place } from '../../../../worker/protocol/results.ts';
import type { RunResult } from '../../../runner/index.ts';
import { type Claim, readingsOf, sureText } from './claims.ts';
import { type Shown, says, shownError, shownValue } from './matchShown.ts';
import type { IsEngines } from './matchValue.ts';

/** The most entries without a comment of their own that a claim is tried against. */
const MAX_LOOSE = 60;

export interface Comparison {
  claim: Claim;
  /** `unreached`: its statement did not run. */
  outcome: 'agrees' | 'differs' | 'unreached';
  /** What the code gave there. */
  shown: Shown[];
  /** Whether `shown` is surely what the claim speaks of. */
  isCertain: boolean;
  /** The error that it rightly foretold, as its index. */
  foretold?: number;
}

const isWithin = ({ from, to }: Claim, { line = -1, file }: Place): boolean =>
  !file && from <= line && line <= to;

const passesThrough = (claim: Claim, item: Place & { stack?: Place[] }): boolean =>
  [item, ...(item.stack ?? [])].some((place) => isWithin(claim, place));

const lastOwnLine = ({ stack, line }: Place & { stack?: Place[] }): number =>
  stack?.findLast(({ file }) => !file)?.line ?? line ?? 0;

/** A message is the author's own if their code makes that kind of error, and holds its first word. */
const engineTestFor =
  (source: string): IsEngines =>
  (name, message) =>
    /^(Type|Reference|Syntax|Range|URI|Aggregate)Error$/.test(name) &&
    !(source.includes(`${name}(`) && source.includes(message.split(' ', 1)[0] as string));

/** `source` is all the code that ran, the setup included. */
export function compare(
  claims: Claim[],
  { output, values = [], errors }: RunResult,
  source: string,
): Comparison[] {
  const isEngines = engineTestFor(source);
  const agrees = (claim: Claim, shown: Shown[], onlySure = false): boolean =>
    readingsOf(claim, onlySure).some((reading) => says(reading, shown, isEngines));
  // A list at the end of the snippet may stand for all of its output.
  const isOneList =
    errors.length === 0 &&
    claims.length > 1 &&
    agrees({ ...(claims[0] as Claim), remarks: claims.flatMap(({ remarks }) => remarks) }, output, true);
  const loose = new Set(output.filter((entry) => !claims.some((claim) => passesThrough(claim, entry))));
  const endedAt = Math.min(
    ...errors.filter(({ inPromise }) => !inPromise).map((error) => lastOwnLine(error) || Infinity),
  );

  /** A run of entries, in the order printed, that holds all of `needed`. */
  function takeRun(claim: Claim, own: Entry[], needed: Entry[]): boolean {
    const isAbove = (entry: Entry): boolean => claim.from === 0 || lastOwnLine(entry) <= claim.to;
    const nearby = new Set([...own, ...[...loose].filter(isAbove).slice(-MAX_LOOSE)]);
    const pool = output.filter((entry) => nearby.has(entry));
    const lastStart = needed[0] ? pool.indexOf(needed[0]) : Math.min(pool.length, MAX_LOOSE * 2) - 1;
    const firstEnd = pool.indexOf(needed.at(-1) as Entry);
    for (let start = 0; start <= lastStart; start++) {
      const from = Math.max(start, firstEnd);
      for (let end = from; end < Math.min(pool.length, from + MAX_LOOSE); end++) {
        const run = pool.slice(start, end + 1);
        if (!agrees(claim, run, true)) continue;
        for (const entry of run) loose.delete(entry);
        return true;
      }
    }
    return false;
  }

  return claims.map((claim): Comparison => {
    const own = output.filter((entry) => passesThrough(claim, entry));
    const direct = own.filter((entry) => isWithin(claim, entry));
    const value = values
      .filter(({ line }) => line === claim.from)
      .map(({ text, snapshot }) => shownValue(text, snapshot));
    const hasValue = value.length > 0 && value[0]?.text !== 'undefined';
    const thrownAt = errors.findIndex((error) => passesThrough(claim, error));
    const thrown = errors[thrownAt];
    const settle = (outcome: Comparison['outcome'], shown: Shown[], isCertain = true): Comparison => ({
      claim,
      outcome,
      shown,
      isCertain,
    });

    if (thrown && [[], own].some((before) => agrees(claim, [...before, shownError(thrown)])))
      return { ...settle('agrees', [shownError(thrown)]), foretold: thrownAt };
    if (isOneList || agrees(claim, own) || agrees(claim, direct)) return settle('agrees', own);
    if (direct.length === 0 && agrees(claim, value)) return settle('agrees', value);
    if (claim.mayRepeat && own.some((entry) => agrees(claim, [entry]))) return settle('agrees', own);
    // What has a value of its own is not excused by some other line's output, unless that is still to come.
    const isPlainValue =
      hasValue && own.length === 0 && !/^(Promise|Timeout)\b|^\d+$/.test(value[0]?.text ?? '');
    if ((!isPlainValue || claim.remarks[0]?.line !== claim.to) && takeRun(claim, own, direct))
      return settle('agrees', own);

    const below = claim.below && { ...claim, ...claim.below };
    const isFree = below && !claims.some(({ from, below: further }) => from === below.from && !further);
    const printedBelow = isFree ? output.filter((entry) => passesThrough(below, entry)) : [];
    if (agrees(claim, printedBelow)) return settle('agrees', printedBelow);

    if (thrown) return settle('differs', [...own, shownError(thrown)]);
    const isSure = printedBelow.length === 0 && (!claim.mayRepeat || own.length === 1);
    // A list that is longer than its statement's output takes in the statements above.
    const isLonger =
      sureText(claim).split('\n').length > own.length &&
      own.every(({ parts }) => !parts?.some(({ value }) => value?.type === 'object'));
    const since = claims[claims.indexOf(claim) - 1]?.to ?? 0;
    const isListed = (entry: Entry): boolean =>
      own.includes(entry) ||
      (loose.has(entry) && lastOwnLine(entry) > since && lastOwnLine(entry) <= claim.to);
    if (own.length > 0) return settle('differs', isLonger ? output.filter(isListed) : own, isSure);
    if (value.length === 0 && (claim.from > endedAt || claim.isNested)) return settle('unreached', []);
    if (printedBelow.length > 0) return settle('differs', printedBelow, false);
    if (!hasValue && loose.size > 0) return settle('differs', [...loose].slice(0, 5), false);
    return settle('differs', value, !value[0]?.text.startsWith('Promise'));
  });
}
