// Has the real compiler translate a source.
import { LEAST_UPPER_BOUND, TraceMap, originalPositionFor } from '@jridgewell/trace-mapping';
import { type Remote, wrap } from 'comlink';
import { SourceFault } from '../../../frame/compile/fault.ts';
import type { Translation } from '../../../frame/compile/program.ts';
import type { Build } from '../../../frame/pack.ts';
import type { Compile } from '../wire.ts';

let compiler: { compile: Remote<Compile>; failure: Promise<never> } | undefined;

function startCompiler(script: string): NonNullable<typeof compiler> {
  const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = ({ message }) => {
      compiler = undefined;
      reject(new SourceFault('Error', `TypeScript's compiler could not start: ${message}`));
    };
  });
  return { compile: wrap<Compile>(worker), failure };
}

export async function compiledByTsc(
  build: Build,
  source: string,
  keepsImports: boolean,
): Promise<Translation> {
  const script = await build.library('tsc');
  const { compile, failure } = (compiler ??= startCompiler(script));
  const result = await Promise.race([compile(source, keepsImports), failure]);
  if ('message' in result) throw new SourceFault('SyntaxError', result.message, result.offset);
  const map = new TraceMap(result.map);
  return {
    code: result.code,
    original({ line, column }) {
      const place = { line, column: column - 1 };
      const before = originalPositionFor(map, place);
      const found =
        before.line === null ? originalPositionFor(map, { ...place, bias: LEAST_UPPER_BOUND }) : before;
      return { line: found.line ?? 1, column: (found.column ?? 0) + 1 };
    },
  };
}
