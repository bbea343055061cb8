import { type ScriptLanguage, dialectOf } from '../../worker/analysis/dialect.ts';
import type { Syntax } from './types.ts';

/** How to edit a tab, in a snippet of this language. Data is edited as that language's text. */
export function syntaxOf(tab: string, language: ScriptLanguage): Syntax {
  const own = dialectOf(tab, { language }).language;
  return own === 'json' || own === 'text' ? language : own;
}
