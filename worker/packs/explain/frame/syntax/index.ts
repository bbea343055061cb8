// The rules for a text that does not parse, in order of priority.
import { type Diagnostic, firstOf } from '../../../../analysis/diagnostic.ts';
import type { Broken } from './broken.ts';
import { markup } from './foreign/markup.ts';
import { otherLanguage } from './foreign/otherLanguage.ts';
import { pastedCharacters } from './foreign/pastedCharacters.ts';
import { strictMode } from './foreign/strictMode.ts';
import { types } from './foreign/types.ts';
import { badEscape } from './habits/badEscape.ts';
import { habit } from './habits/habit.ts';
import { thousands } from './habits/thousands.ts';
import { pausingWord } from './meaning/pausingWord.ts';
import { plainRule } from './meaning/plainRule.ts';
import { privateName } from './meaning/privateName.ts';
import { redeclaration } from './meaning/redeclaration.ts';
import { reservedWord } from './meaning/reservedWord.ts';
import { searched } from './search/searched.ts';
import { unexpected } from './unexpected.ts';

export const explainSyntax = (broken: Broken): Diagnostic | undefined =>
  firstOf(
    broken,
    pastedCharacters,
    otherLanguage,
    markup,
    badEscape,
    thousands,
    pausingWord,
    strictMode,
    reservedWord,
    privateName,
    redeclaration,
    types,
    habit,
    searched,
    plainRule,
    unexpected,
  );
