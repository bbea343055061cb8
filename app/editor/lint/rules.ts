import { badHabits } from './habits.ts';
import { misspellings } from './misspellings.ts';
import { silentMistakes } from './silentMistakes.ts';
import type { Finding } from './finding.ts';
import { type Source, sourceOf } from './source.ts';

export function lint(text: string, isKnown: Source['isKnown']): Finding[] {
  const source = sourceOf(text, isKnown);
  return source ? [...badHabits(source), ...silentMistakes(source), ...misspellings(source)] : [];
}
