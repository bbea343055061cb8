// Tries small edits on a text that does not parse, and ranks those that make it parse.
import { type Diagnostic, type Edit, withEdits } from '../../../../../analysis/diagnostic.ts';
import { isFault } from '../../../../../analysis/parse.ts';
import { Tree } from '../../../../../analysis/tree.ts';
import { withMessages } from '../../hints.ts';
import type { PlacedFault, TokenParser, TokenParse } from '../../tokenParser.ts';
import { bracketEdits } from '../edits/bracketEdits.ts';
import { callEdits, pairEdits } from '../edits/pairEdits.ts';
import { quoteEdits } from '../edits/quoteEdits.ts';
import type { Candidate, Site } from '../edits/site.ts';
import { tokenEdits } from '../edits/tokenEdits.ts';
import { Layout } from '../layout.ts';
import { type IsKnown, type Oddity, odditiesOf } from './oddities.ts';
import { shapeOf } from './shape.ts';
import { untidiness } from './untidiness.ts';

const found = withMessages({
  'missing-either':
    'JavaScript found `{right}` straight after `{left}`, and expected something between them, such as `{text}` or `{other}`.',
});

/** In tokens parsed, so that the same text always gets the same answer. */
const BUDGET = 60_000;
/** What ranking a candidate takes, in parses. */
const RANKING_PACE = 5;
/** A repair is offered only if every other meaning is this much less likely, and it is not too odd itself. */
const MARGIN = 0.5;
const MAX_STRANGENESS = { toOffer: 4.2, toTell: 6 };
/** In a long search, a candidate that starts this far behind a good one is not tried. */
const HOPELESS = 1.5;
const MAX_TOUCHED_CHARS = 80;
const MAX_REPEATS = 12;
/** A candidate this good ends the search for a slip that was made several times. */
const CONVINCING = 3;
const MAX_REPEATS_TRIED = 4;
const SURCHARGE = { quoteThatPairsUp: 1.5, repeatedGap: 2, repeated: 0.5 };

export interface Part {
  text: string;
  lineAt(offset: number): number;
  isKnown: IsKnown;
}

interface Ranked {
  candidate: Candidate;
  score: number;
  /** Of the edit, and of the code that it makes. */
  strangeness: number;
  shape: string;
}

export function siteOf(parser: TokenParser, { text, lineAt, isKnown }: Part, { offset }: PlacedFault): Site {
  const { tokens, brokenAt } = parser.tokenize(text);
  const layout = new Layout(text, tokens);
  return { layout, offset, index: layout.indexAt(offset), brokenAt, lineAt, isKnown };
}

const editsOfTokens = (site: Site): Candidate[] =>
  site.layout.isBalanced
    ? [...tokenEdits(site), ...pairEdits(site), ...callEdits(site)]
    : [...bracketEdits(site)];

function candidatesFor(site: Site): Candidate[] {
  const { layout, brokenAt, index } = site;
  const isByQuote = layout.tokens
    .slice(Math.max(0, index - 2), index + 2)
    .some(({ text }) => /^['"`]/.test(text));
  const candidates = brokenAt === undefined ? editsOfTokens(site) : [];
  const nearness = ({ repair }: Candidate): number => Math.abs((repair.edits[0] as Edit).start - site.offset);
  if (brokenAt !== undefined || isByQuote)
    candidates.push(
      ...[...quoteEdits(site)].map((quoted) => ({
        ...quoted,
        cost: quoted.cost + (brokenAt === undefined ? SURCHARGE.quoteThatPairsUp : 0),
      })),
    );
  return candidates.sort((a, b) => a.cost - b.cost || nearness(a) - nearness(b));
}

function rank(candidate: Candidate, parse: TokenParse, { isKnown }: Part): Ranked {
  const tree = new Tree(parse);
  const oddities = odditiesOf(tree, isKnown);
  const { start, text } = candidate.repair.edits[0] as Edit;
  // Only what the edit made: a long node around it was there before.
  const touches = ({ start: from, end: to }: Oddity): boolean =>
    from <= start + text.length + 1 && start - 1 <= to && to - from < MAX_TOUCHED_CHARS;
  const touching = oddities.filter(touches);
  const sum = (some: typeof oddities): number => some.reduce((total, { cost }) => total + cost, 0);
  return {
    candidate,
    score: candidate.cost + untidiness(parse) + sum(oddities),
    strangeness: candidate.cost + sum(touching),
    shape: shapeOf(tree),
  };
}

/** A habit shows more than once, as with `=` in each line of an object. Gives the candidate with all its edits. */
function repeated(
  parser: TokenParser,
  part: Part,
  first: Candidate,
  fault: PlacedFault,
): [Candidate, TokenParse] | undefined {
  const edits = [...first.repair.edits];
  const isSame = ({ key, repair }: Candidate): boolean =>
    key === first.key &&
    (key === 'foreign-word' ||
      (repair.values.text === first.repair.values.text &&
        repair.edits.length === 1 &&
        repair.edits[0]?.text.trim() === first.repair.edits[0]?.text.trim()));
  for (let last = fault; edits.length < MAX_REPEATS && parser.spent < BUDGET;) {
    const text = withEdits(part.text, edits);
    const shift = text.length - part.text.length;
    const site = siteOf(parser, { ...part, text }, last);
    const tries = [...tokenEdits(site)]
      .filter(isSame)
      .sort((a, b) => a.cost - b.cost)
      .map(({ repair }) => repair.edits[0] as Edit)
      .filter(({ start }) => start - shift > (edits.at(-1) as Edit).end);
    const step = tries
      .map((edit) => ({ edit, result: parser.parse(withEdits(text, [edit])) }))
      .find(({ result }) => !isFault(result) || result.offset > last.offset + 1);
    if (!step) return undefined;
    edits.push({ ...step.edit, start: step.edit.start - shift, end: step.edit.end - shift });
    if (!isFault(step.result))
      return [
        {
          ...first,
          cost: first.cost + (first.key === 'missing-between' ? SURCHARGE.repeatedGap : SURCHARGE.repeated),
          repair: { ...first.repair, edits },
        },
        step.result,
      ];
    last = step.result;
  }
  return undefined;
}

function rankedRepairs(
  parser: TokenParser,
  part: Part,
  site: Site,
): { ranked: Ranked[]; untriedCost: number } {
  const ranked: Ranked[] = [];
  const advancing: [Candidate, PlacedFault][] = [];
  const tried = new Set<string>();
  let untriedCost = Infinity;
  for (const candidate of candidatesFor(site)) {
    if (
      parser.spent > BUDGET / 4 &&
      ranked.some(({ strangeness }) => strangeness + HOPELESS < candidate.cost)
    )
      break;
    if (parser.spent > BUDGET) {
      untriedCost = candidate.cost;
      break;
    }
    const text = withEdits(part.text, candidate.repair.edits);
    if (tried.has(text)) continue;
    tried.add(text);
    const result = parser.parse(text);
    if (!isFault(result)) {
      parser.spent += result.tokens.length * RANKING_PACE;
      ranked.push(rank(candidate, result, part));
    } else if (result.offset > site.offset + 3 + text.length - part.text.length)
      advancing.push([candidate, result]);
  }
  const isMended = ranked.some(({ strangeness }) => strangeness < CONVINCING);
  for (const [first, fault] of isMended || !site.layout.isBalanced
    ? []
    : advancing.slice(0, MAX_REPEATS_TRIED)) {
    const whole = repeated(parser, part, first, fault);
    if (whole) ranked.push(rank(...whole, part));
  }
  return { ranked: ranked.sort((a, b) => a.score - b.score), untriedCost };
}

/** What the likeliest repairs agree on: the repair itself, or at least the cause. Null if they disagree. */
export function search(parser: TokenParser, part: Part, site: Site): Diagnostic | undefined | null {
  const { ranked, untriedCost } = rankedRepairs(parser, part, site);
  const [best] = ranked;
  if (!best || best.strangeness > MAX_STRANGENESS.toTell) return undefined;
  const { candidate } = best;
  const rivals = ranked
    .filter(({ score, shape }) => shape !== best.shape && score - best.score < MARGIN)
    .map((rival) => rival.candidate);
  const isSure =
    rivals.length === 0 && untriedCost > candidate.cost && best.strangeness <= MAX_STRANGENESS.toOffer;
  if (isSure && !candidate.isPlaceholder) return candidate;
  // A token that makes the code odd is no likelier to be the missing one than the parser's other choices.
  if (best.strangeness > MAX_STRANGENESS.toOffer && /^(missing|mistaken|extra)/.test(candidate.key))
    return null;
  const [other] = rivals.filter(
    ({ key, values }) =>
      key !== candidate.key || values.line !== candidate.values.line || values.text !== candidate.values.text,
  );
  if (!other) return { ...candidate, repair: undefined };
  const isSameGap =
    other.key === 'missing-between' &&
    candidate.key === other.key &&
    other.values.left === candidate.values.left;
  return isSameGap ? found('missing-either', { ...candidate.values, other: other.values.text ?? '' }) : null;
}
