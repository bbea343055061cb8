// Strips types with Sucrase, which keeps every line where it is. Its source map gives the columns.
import { type EncodedSourceMap, TraceMap, traceSegment } from '@jridgewell/trace-mapping';
import { transform } from 'sucrase';
import { SourceFault } from '../../../frame/compile/fault.ts';
import type { Translation } from '../../../frame/compile/program.ts';
import type { Pack } from '../../../frame/pack.ts';

/** Sucrase takes every namespace for types alone, and would drop this one's code without a word. */
const NAMESPACE_WITH_CODE =
  /^[ \t]*(?:export )?namespace [\w$.]+\s*\{[^]*?\bexport (?:const|let|var|function|async|class|enum)\b/m;

function strip(source: string): ReturnType<typeof transform> {
  try {
    return transform(source, {
      transforms: ['typescript'],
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

function translate(source: string): Translation {
  const { code, sourceMap } = strip(source);
  const namespace = source.includes('namespace ') ? NAMESPACE_WITH_CODE.exec(source) : null;
  if (namespace && !code.includes(namespace[0].slice(namespace[0].lastIndexOf('export')))) {
    throw new SourceFault(
      'SyntaxError',
      'A namespace that holds code is not supported here. Use an object or a module.',
      namespace.index,
    );
  }
  const map = new TraceMap(sourceMap as EncodedSourceMap);
  return {
    code,
    original({ line, column }) {
      const [generated = 0, , , original = generated] = traceSegment(map, line - 1, column - 1) ?? [];
      return { line, column: column - generated + original };
    },
  };
}

const pack: Pack = {
  begin: ({ job }) => ({
    translatorFor: (file) => (job.language === 'typescript' || file?.endsWith('.ts') ? translate : undefined),
  }),
};

export default pack;
