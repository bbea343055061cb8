// TypeScript's own compiler, for source that takes more than cutting its types out.
import { LEAST_UPPER_BOUND, TraceMap, originalPositionFor } from '@jridgewell/trace-mapping';
import ts from 'typescript';
import { SourceFault } from '../../../frame/compile/fault.ts';
import type { Translation } from '../../../frame/compile/program.ts';
import { packFor } from '../../typescript/frame/translating.ts';

function translate(source: string, keepsImports: boolean): Translation {
  const {
    outputText,
    sourceMapText = '',
    diagnostics = [],
  } = ts.transpileModule(source, {
    fileName: 'snippet.ts',
    reportDiagnostics: true,
    compilerOptions: {
      // The last version without decorators, which no browser runs yet.
      target: ts.ScriptTarget.ES2025,
      module: ts.ModuleKind.Preserve,
      verbatimModuleSyntax: keepsImports,
      sourceMap: true,
      // Strict mode is the run's to choose.
      alwaysStrict: false,
    },
  });
  const fault = diagnostics.find(({ file }) => file);
  if (fault)
    throw new SourceFault(
      'SyntaxError',
      ts.flattenDiagnosticMessageText(fault.messageText, ' '),
      fault.start,
    );
  const map = new TraceMap(sourceMapText);
  return {
    code: outputText.slice(0, outputText.lastIndexOf('//# sourceMappingURL')),
    original({ line, column }) {
      const place = { line, column: column - 1 };
      const before = originalPositionFor(map, place);
      const found =
        before.line === null ? originalPositionFor(map, { ...place, bias: LEAST_UPPER_BOUND }) : before;
      return { line: found.line ?? 1, column: (found.column ?? 0) + 1 };
    },
  };
}

export default packFor(translate, true);
