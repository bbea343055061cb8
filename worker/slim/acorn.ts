// Acorn, without what the engine that it runs in knows already, and without the options that the frame never uses.
import type { AnyNode } from 'acorn';
import type { Library } from './library.ts';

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

const FIXED_OPTIONS: Record<string, string> = {
  ecmaVersion: '1e8',
  locations: 'false',
  onComment: 'null',
  onToken: 'null',
  onTrailingComma: 'null',
  preserveParens: 'false',
  directSourceFile: 'null',
  program: 'null',
  allowImportExportEverywhere: 'false',
};

const VALUES: Record<string, string> = {
  nonASCIIidentifierStart: ID_START,
  nonASCIIidentifier: ID_PART,
  astralIdentifierStartCodes: ID_START,
  astralIdentifierCodes: ID_PART,
};

export function slimAcorn(library: Library): void {
  const statements = (pattern: RegExp): AnyNode[] => library.find(pattern, 'statement');
  library.replace(statements(/^var RegExpValidationState =/), ENGINE_VALIDATION);
  library.replace(
    statements(/^((RegExpValidationState|BranchID)\.prototype|pp\$\d+\.(regexp_|validateRegExp))/),
    '',
  );
  library.replace(statements(/^for [^]*buildUnicodeData\(/), '');

  // What plugins would build on.
  library.replace(statements(/^Parser\.(acorn|extend|parseExpressionAt) =/), '');

  for (const [name, value] of Object.entries(VALUES))
    library.replace(statements(new RegExp(`^var ${name} =`)), `var ${name} = ${value};`);
  library.replace(
    statements(/^function isInAstralSet\(/),
    'function isInAstralSet(code, set) { return code > 0xffff && set.test(String.fromCodePoint(code)) }',
  );
}

export function fixAcornOptions(library: Library): void {
  library.replace(
    library.find(/^if \(options\.ecmaVersion === "latest"\)/, 'IfStatement'),
    'options.ecmaVersion = 1e8;',
  );
  for (const [name, value] of Object.entries(FIXED_OPTIONS))
    library.replace(
      library.find(new RegExp(String.raw`^[\w$]+\.options\.${name}$`), 'MemberExpression'),
      value,
    );
}

/** Only a plugin would call the parser's methods by name, and the frame has none. */
export function shortenAcornNames(library: Library): void {
  const keys = new Set(library.find(/^\w+:/, 'Property').map((node) => library.textOf(node).split(':')[0]));
  const names = library
    .find(/^(pp(\$\d+)?|this)\.[a-z]+[A-Z]\w* = /, 'AssignmentExpression')
    .map((node) => /\.(\w+)/.exec(library.textOf(node))?.[1] as string)
    .filter((name) => !keys.has(name));
  library.renameMembers(new Set(names));
}
