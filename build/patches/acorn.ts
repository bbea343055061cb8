// Acorn, without what the engine that it runs in knows already: the grammar of patterns, and Unicode's tables.
import type { AnyNode } from 'acorn';
import { Library } from './library.ts';

const ID_START = String.raw`/\p{ID_Start}/u`;
const ID_PART = String.raw`/[\p{ID_Continue}\u200c\u200d]/u`;

const ENGINE_VALIDATION = `
function RegExpValidationState(parser) {
  this.reset = (start, pattern, flags) => {
    try { RegExp("", flags) } catch { parser.raise(start, "Invalid regular expression flags") }
    try { RegExp(pattern, flags) } catch (error) { parser.raise(start, error.message) }
  };
}
Parser.prototype.validateRegExpFlags = Parser.prototype.validateRegExpPattern = () => {};`;

const VALUES: Record<string, string> = {
  nonASCIIidentifierStart: ID_START,
  nonASCIIidentifier: ID_PART,
  astralIdentifierStartCodes: ID_START,
  astralIdentifierCodes: ID_PART,
};

export function slimAcorn(source: string): string {
  const library = new Library(source);
  const statements = (pattern: RegExp): AnyNode[] => library.statementsLike(pattern);
  library.replace(statements(/^var RegExpValidationState =/), ENGINE_VALIDATION);
  library.replace(
    statements(/^((RegExpValidationState|BranchID)\.prototype|pp\$\d+\.(regexp_|validateRegExp))/),
    '',
  );
  library.replace(statements(/^for [^]*buildUnicodeData\(/), '');

  for (const [name, value] of Object.entries(VALUES))
    library.replace(statements(new RegExp(`^var ${name} =`)), `var ${name} = ${value};`);
  library.replace(
    statements(/^function isInAstralSet\(/),
    'function isInAstralSet(code, set) { return code > 0xffff && set.test(String.fromCodePoint(code)) }',
  );
  return library.toString();
}
