// Gets a module ready for the loader, from a file, an asset or the author's own site.
import { dialectOf, isScript } from '../../../analysis/dialect.ts';
import { type CompileFailure, isCompileFailure } from '../../../frame/compile/program.ts';
import type { Build } from '../../../frame/pack.ts';
import { isUrl } from '../resolve.ts';
import type { ModuleSource } from '../wire.ts';
import { checkedJson } from './json.ts';

const refusal = (message: string): ModuleSource => ({ problem: { name: 'TypeError', message } });

export const problemOf = ({ program }: Build, { fault, place }: CompileFailure): ModuleSource => ({
  problem: { name: fault.name, message: fault.message },
  site: program.siteAt(place),
});

/** Rejects with a CompileFailure. */
export async function sourceOfFile(build: Build, file: string, text: string): Promise<ModuleSource> {
  const dialect = dialectOf(file, build.job);
  if (dialect.language === 'json') return checkedJson(text, file);
  if (!isScript(dialect))
    return refusal(`${file} is no script, so it cannot be imported. Read it with fetch.`);
  const role = Object.hasOwn(build.job.files, file) ? 'file' : 'library';
  return build.compile(text, role, { file, asModule: true, ...(isUrl(file) && { translate: undefined }) });
}

/** Null for an address that the realm can import by itself. */
export async function sourceOnDemand(build: Build, name: string): Promise<ModuleSource | null> {
  let text = Object.hasOwn(build.job.files, name) ? build.job.files[name] : undefined;
  if (text === undefined) {
    const fetched = await build.session.fetchFromHost(name);
    if ('isOpen' in fetched) return null;
    if ('problem' in fetched) return refusal(fetched.problem);
    text = await fetched.blob.text();
  }
  try {
    return await sourceOfFile(build, name, text);
  } catch (thrown) {
    if (isCompileFailure(thrown)) return problemOf(build, thrown);
    throw thrown;
  }
}
