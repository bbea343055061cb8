import { parse } from 'es-module-lexer/minimal/js';

/** The paths that a module imports by a literal. None for a text that cannot be read. */
export function relativeImportsIn(source: string): string[] {
  try {
    return parse(source)[0].flatMap(({ n: specifier }) =>
      specifier && /^\.{0,2}\//.test(specifier) ? specifier : [],
    );
  } catch {
    return [];
  }
}
