import ts from 'typescript';
import type { Compile } from '../wire.ts';

export const compile: Compile = (source, keepsImports) => {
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
  if (fault) return { message: ts.flattenDiagnosticMessageText(fault.messageText, ' '), offset: fault.start };
  return { code: outputText.slice(0, outputText.lastIndexOf('//# sourceMappingURL')), map: sourceMapText };
};
