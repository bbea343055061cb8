// Strips types with Sucrase, which keeps every line where it is. Its source map gives the columns.
import { type EncodedSourceMap, TraceMap, traceSegment } from '@jridgewell/trace-mapping';
import { transform } from 'sucrase';
import { SourceFault } from '../../../frame/compile/fault.ts';
import type { Translation } from '../../../frame/compile/program.ts';

function strip(source: string, keepUnusedImports: boolean): ReturnType<typeof transform> {
  try {
    return transform(source, {
      transforms: ['typescript'],
      keepUnusedImports,
      disableESTransforms: true,
      filePath: 'snippet.ts',
      sourceMapOptions: { compiledFilename: 'snippet.js' },
    });
  } catch (error) {
    const { message, pos } = error as { message: string; pos?: number };
    if (pos === undefined) throw error;
    throw new SourceFault('SyntaxError', message.replace(/^Error transforming \S+ | \(\d+:\d+\)$/g, ''), pos);
  }
}

export function stripped(source: string, keepsImports: boolean): Translation {
  const { code, sourceMap } = strip(source, keepsImports);
  const map = new TraceMap(sourceMap as EncodedSourceMap);
  return {
    code,
    original({ line, column }) {
      const [generated = 0, , , original = generated] = traceSegment(map, line - 1, column - 1) ?? [];
      return { line, column: column - generated + original };
    },
  };
}
