// Makes code that Playpen runs into code that a browser runs by itself.
import { transform } from 'sucrase';
import type { Dialect } from '../../../worker/analysis/dialect.ts';
import { declaredBy, isA } from '../../../worker/analysis/nodes.ts';
import { isFault, parseAs } from '../../../worker/analysis/parse.ts';
import { JAVASCRIPT, treeOf } from '../references/inScript.ts';

const TYPESCRIPT: Dialect = { language: 'typescript', hasJsx: false };

/** Stripping would drop a namespace in silence, and leave the others in. */
function needsCompiler(source: string): boolean {
  const nodes = (treeOf(source, TYPESCRIPT)?.nodes ?? []) as {
    type: string;
    declare?: boolean;
    accessor?: boolean;
  }[];
  return nodes.some(
    ({ type, declare, accessor }) =>
      (type === 'TSModuleDeclaration' && !declare) || type === 'Decorator' || accessor,
  );
}

/** Throws with the end of a sentence about the source. */
export function withoutTypes(source: string): string {
  if (needsCompiler(source))
    throw new Error('has a namespace, a decorator or an accessor, and needs compiling with tsc');
  try {
    return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch (cause) {
    throw new Error('has a syntax error, so its types are still in it', { cause });
  }
}

function topLevelNamesIn(code: string): string[] {
  return (treeOf(code, JAVASCRIPT)?.ast.body ?? []).flatMap((statement) => {
    const declaration = isA(statement, 'ExportNamedDeclaration', 'ExportDefaultDeclaration')
      ? statement.declaration
      : statement;
    return declaration ? declaredBy(declaration as typeof statement) : [];
  });
}

export interface Script {
  code: string;
  isModule: boolean;
}

const PLAIN = { allowReturnOutsideFunction: false, allowAwaitOutsideFunction: false };

/** A snippet may also await and return at its top level. `isShared` tells the names that other code expects to see. */
export function scriptFor(code: string, isStrict: boolean, isShared: (name: string) => boolean): Script {
  const directive = isStrict ? "'use strict';\n\n" : '';
  const parses = (options: object): boolean => !isFault(parseAs(code, options));
  // One that does not parse at all shows its error in the browser's console.
  if (parses(PLAIN) || !treeOf(code, JAVASCRIPT)) return { code: directive + code, isModule: false };

  const shared = topLevelNamesIn(code).filter(isShared);
  const sharing =
    shared.length > 0
      ? `\n\n// For the rest of the page.\nObject.assign(globalThis, { ${shared.join(', ')} });\n`
      : '';
  const body = sharing ? code.trimEnd() + sharing : code;
  if (parses({ ...PLAIN, allowAwaitOutsideFunction: true, sourceType: 'module' }) || !parses({}))
    return { code: body, isModule: true };
  return { code: `${directive}(async () => {\n${body}\n})();\n`, isModule: false };
}
