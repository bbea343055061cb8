// What to say of an attribute that Playpen would pass over in silence.
import distance from 'damerau-levenshtein';
import { ROLES } from '../../../embed/markup/markup.ts';
import {
  ELEMENT_ATTRIBUTES,
  FENCE_ATTRIBUTES,
  FILE_WORDS,
  GLOBAL_ATTRIBUTES,
  SITE_WORDS,
} from '../../attributes.ts';
import type { Fence } from '../../fence.ts';

const SHORT_NAME = 5;

/** The known name that `typed` may be a slip for. */
export function nearestName(typed: string, known: string[]): string | undefined {
  const mostSteps = typed.length <= SHORT_NAME ? 1 : 2;
  const near = known.map((name) => ({ name, steps: distance(typed, name).steps }));
  return near.filter(({ steps }) => steps <= mostSteps).sort((a, b) => a.steps - b.steps)[0]?.name;
}

function unknown(name: string, known: string[]): string {
  const nearest = nearestName(name, known);
  const advice = nearest ? `Did you mean "${nearest}"?` : `If it is your site's, pass --known ${name}.`;
  return `Unknown attribute "${name}". ${advice}`;
}

/** Such as `:line-numbers` on a fence, and Vue's `:class` or `@click` on an element. */
const startsWithSign = (name: string): boolean => !/^\p{L}/u.test(name);

const OWN_WORDS: Record<Fence['role'], string[]> = {
  snippet: ['run', 'norun', 'slot', ...FENCE_ATTRIBUTES, ...FILE_WORDS],
  part: ['slot', 'name', 'norun', 'src', ...ROLES],
};

/** Undefined for a word that Playpen or a site reads. `known` are those that the author vouches for. */
export function remarkOnWord(name: string, role: Fence['role'], known: string[]): string | undefined {
  if (startsWithSign(name) || [...OWN_WORDS[role], ...SITE_WORDS, ...known].includes(name)) return undefined;
  if (OWN_WORDS.snippet.includes(name))
    return `The attribute "${name}" has no effect on a slot. Put it on the snippet's fence.`;
  if (ELEMENT_ATTRIBUTES.includes(name))
    return `The attribute "${name}" has no effect on a fence; only <js-playpen> takes it.`;
  return unknown(name, [...OWN_WORDS[role], ...SITE_WORDS]);
}

export function remarkOnAttribute(name: string, known: string[]): string | undefined {
  const isOthers = startsWithSign(name) || /^(data-|aria-|on|v-|x-)/.test(name);
  if (isOthers || [...ELEMENT_ATTRIBUTES, ...GLOBAL_ATTRIBUTES, ...known].includes(name)) return undefined;
  return unknown(name, ELEMENT_ATTRIBUTES);
}
