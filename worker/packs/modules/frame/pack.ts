import loaderScript from 'script:worker/packs/modules/realm/loader.ts';
import { dialectOf, isTyped } from '../../../analysis/dialect.ts';
import { SourceFault } from '../../../frame/compile/fault.ts';
import type { Pass } from '../../../frame/compile/pass.ts';
import type { CompileFailure } from '../../../frame/compile/program.ts';
import type { Build, Pack, PackRun, Role } from '../../../frame/pack.ts';
import { refusalOf, resolve, targetsOf } from '../resolve.ts';
import type { LoaderData } from '../wire.ts';
import { checkedJson } from './json.ts';
import { rewriteModule } from './rewriteModule.ts';

function begin(build: Build): PackRun {
  const { job, program } = build;
  const targets = targetsOf(Object.keys(job.files), job.imports);
  const inherited = new Map<string, string>();
  /** Files that the sources of this round import statically, and so cannot run without. */
  const needed = new Map<string, Set<string>>();
  let holders = 0;
  let data: LoaderData | undefined;
  let state: 'unused' | 'used' | 'sent' = 'unused';

  const pass =
    (role: Role, file: string | undefined): Pass =>
    (context) => {
      const isOwnScope = role === 'file';
      if (
        !context.isModule &&
        context.tree.all('ImportExpression').length === 0 &&
        (isOwnScope || inherited.size === 0)
      )
        return;
      if (state === 'unused') state = 'used';
      const key = isOwnScope ? (file as string) : '';
      rewriteModule(context, file ?? '', {
        inherited: isOwnScope ? new Map() : inherited,
        mayImportTypes: job.language === 'typescript' && (role === 'setup' || role === 'follow-up'),
        mayExportTypes: isTyped(file, job),
        nextHolder() {
          const holder = `${program.hooksName}import${holders++}`;
          if (!isOwnScope) program.ownNames.add(holder);
          return holder;
        },
        noteImport(specifier, attributes, offset) {
          const found = resolve(specifier, key, targets);
          // A test suite's imports of its framework and of the solution are the checks' to answer.
          if ('problem' in found && role !== 'suite')
            throw new SourceFault('TypeError', found.problem, offset);
          const refusal = refusalOf(attributes, found);
          if (refusal) throw new SourceFault(refusal.name, refusal.message, offset);
          if ('file' in found) needed.set(key, (needed.get(key) ?? new Set<string>()).add(found.file));
        },
      });
    };

  async function compileFiles(): Promise<LoaderData['sources']> {
    const sources: LoaderData['sources'] = {};
    const failures = new Map<string, CompileFailure>();
    for (const [file, text] of Object.entries(job.files)) {
      try {
        sources[file] =
          dialectOf(file, job).language === 'json'
            ? checkedJson(text, file)
            : await build.compile(text, 'file', { file, asModule: true });
      } catch (thrown) {
        const { fault, place } = thrown as CompileFailure;
        failures.set(file, thrown as CompileFailure);
        sources[file] = { problem: `${fault.message} (${file}, line ${place.line})` };
      }
    }
    const reached = new Set(['']);
    for (const file of reached) {
      if (failures.has(file)) throw failures.get(file);
      for (const next of needed.get(file) ?? []) reached.add(next);
    }
    return sources;
  }

  return {
    passes: { link: pass },
    async compileImports() {
      if (state === 'used') data = { ...targets, sources: await compileFiles() };
    },
    realmPart() {
      if (state !== 'used') return undefined;
      state = 'sent';
      return { source: loaderScript, data };
    },
  };
}

const pack: Pack = { begin };

export default pack;
