// What to say of an attribute's value that the element would pass over in silence.
import { LINT_NAMES } from '../../../../worker/analysis/lint/index.ts';
import { LABELS } from '../../../ui/labels.ts';
import { nearestName } from './attributeRemarks.ts';

const CHOICES = new Map([
  ['scope', ['page', 'snippet']],
  ['storage', ['keep']],
  ['theme', ['light', 'dark', 'auto']],
]);
const LINT_SWITCHES = ['', 'true', 'false', 'off'];
/** `hints.json` lists the keys that start so. */
const FAMILY_OF_LABELS = /^(hint|fix|lint|step)-/;

function unknown(what: string, typed: string, known: string[]): string {
  const nearest = nearestName(typed, known);
  return `There is no ${what} "${typed}".${nearest ? ` Did you mean "${nearest}"?` : ''}`;
}

function remarksOnLint(value: string): string[] {
  if (LINT_SWITCHES.includes(value.toLowerCase())) return [];
  return (value.match(/[^\s,]+/g) ?? []).flatMap((word) => {
    const name = word.replace(/^-/, '');
    if (!LINT_NAMES.includes(name)) return unknown('lint rule', name, LINT_NAMES);
    return word === name ? `To switch the lint rule "${name}" off, write "-${name}".` : [];
  });
}

function remarksOnLabels(value: string): string[] {
  const known = Object.keys(LABELS);
  try {
    return Object.keys(JSON.parse(value) as object)
      .filter((key) => !known.includes(key) && !FAMILY_OF_LABELS.test(key))
      .map((key) => unknown('label', key, known));
  } catch (error) {
    return [`The attribute "labels" must be a JSON object: ${(error as Error).message}`];
  }
}

export function remarksOnValue(name: string, value: string): string[] {
  if (name === 'lint') return remarksOnLint(value);
  if (name === 'labels') return remarksOnLabels(value);
  const choices = CHOICES.get(name);
  if (!choices || choices.includes(value)) return [];
  return [`The attribute "${name}" takes one of ${choices.join(', ')}, and not "${value}".`];
}
