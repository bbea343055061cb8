import {
  type ScriptLanguage,
  dialectOf,
  extensionOf,
  languageByExtension,
} from '../../worker/analysis/dialect.ts';
import type { Syntax } from './types.ts';

/** Such as LICENSE and CNAME. */
const IS_NOTE = /\/[A-Z]{3,}$/;

/** How to edit a tab, in a snippet of this language. A file of an unknown kind can be imported, but is seldom code. */
export function syntaxOf(tab: string, language: ScriptLanguage): Syntax {
  const isUnknown = extensionOf(tab) ? !languageByExtension(tab) : IS_NOTE.test(tab);
  return isUnknown ? 'text' : dialectOf(tab, { language }).language;
}
