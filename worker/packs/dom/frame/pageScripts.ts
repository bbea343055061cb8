// Compiles the scripts of a page's markup: those written in it, and those that name one of the lesson's files.
import type { CompileFailure, CompileOptions } from '../../../frame/compile/program.ts';
import type { Build } from '../../../frame/pack.ts';
import type { Job } from '../../../protocol/job.ts';
import { namesByPath, pathAt } from '../../../protocol/site.ts';
import type { CompiledSource } from '../../../wire/messages.ts';
import { type MarkupScript, scriptsIn } from './markup.ts';

export interface PageScript {
  script: NonNullable<CompiledSource['script']>;
  source: string;
  file: string;
  isModule: boolean;
}

function pageScriptOf(found: MarkupScript, { visit, files }: Job, names: Map<string, string>): PageScript[] {
  const { isModule } = found;
  if ('text' in found)
    return [{ script: { text: found.text }, source: found.placedText, file: visit.file, isModule }];
  const { address } = found;
  const url = URL.canParse(address, visit.url) ? new URL(address, visit.url).href : '';
  const file = names.get(pathAt(url) ?? '');
  if (file === undefined) return [];
  // By way of an import, a module runs once, however many scripts and modules name it.
  if (isModule)
    return [{ script: { address }, source: `import ${JSON.stringify(url)};`, file: visit.file, isModule }];
  return Object.hasOwn(files, file)
    ? [{ script: { address }, source: files[file] as string, file, isModule }]
    : [];
}

/** In the order in which they run. */
export function pageScriptsIn(html: string, job: Job): PageScript[] {
  const names = namesByPath([...Object.keys(job.files), ...job.assets]);
  return scriptsIn(html).flatMap((found) => pageScriptOf(found, job, names));
}

export async function compilePageScript(
  build: Build,
  { script, source, file, isModule }: PageScript,
): Promise<CompiledSource> {
  const options: Partial<CompileOptions> = { file, strict: false };
  try {
    // A module keeps its names to itself.
    return {
      ...(await build.compile(source, isModule ? 'file' : 'script', { ...options, asModule: isModule })),
      script,
    };
  } catch (failure) {
    // As on any page, only this script is lost.
    const { fault, place } = failure as CompileFailure;
    const kind = fault.name === 'TypeError' ? 'TypeError' : 'SyntaxError';
    const raise = `${'\n'.repeat((place.line ?? 1) - 1)}throw new ${kind}(${JSON.stringify(fault.message)})`;
    const raising = await build.compile(raise, 'script', { ...options, translate: undefined });
    build.program.texts.set(file, source);
    return { ...raising, script };
  }
}
