import loaderScript from 'script:worker/packs/modules/realm/loader.ts';
import { dialectOf, isScript, isTyped } from '../../../analysis/dialect.ts';
import { isText } from '../../../analysis/nodes.ts';
import { SourceFault } from '../../../frame/compile/fault.ts';
import type { Pass } from '../../../frame/compile/pass.ts';
import type { CompileFailure } from '../../../frame/compile/program.ts';
import type { Build, Pack, PackRun, Role } from '../../../frame/pack.ts';
import { refusalOf, resolve, targetsOf } from '../resolve.ts';
import type { LoaderData, ModulesMessage } from '../wire.ts';
import { rewriteModule } from './rewriteModule.ts';
import { problemOf, sourceOfFile, sourceOnDemand } from './sources.ts';

function begin(build: Build): PackRun<ModulesMessage> {
  const { job, program } = build;
  const targets = targetsOf([...Object.keys(job.files), ...job.assets], job.imports, build.page?.importMap);
  const inherited = new Map<string, string>();
  /** Files that the sources of this round import statically, and so cannot run without. */
  const needed = new Map<string, Set<string>>();
  /** Every file that any source is known to import. It grows as they are compiled. */
  const imported = new Set<string>();
  let importsAnything = false;
  let holders = 0;
  let data: LoaderData | undefined;
  let state: 'unused' | 'used' | 'sent' = 'unused';

  const pass =
    (role: Role, file: string | undefined): Pass =>
    (context) => {
      const isOwnScope = role === 'file' || role === 'library';
      if (
        !context.isModule &&
        context.tree.all('ImportExpression').length === 0 &&
        (isOwnScope || inherited.size === 0)
      )
        return;
      if (state === 'unused') state = 'used';
      const key = isOwnScope ? (file as string) : '';
      for (const { source } of context.tree.all('ImportExpression')) {
        const found = isText(source) ? resolve(source.value, file, targets) : undefined;
        if (!found) importsAnything = true;
        else if ('file' in found) imported.add(found.file);
      }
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
          const found = resolve(specifier, file, targets);
          // A test suite's imports of its framework and of the solution are the checks' to answer.
          if ('problem' in found && role !== 'suite')
            throw new SourceFault('TypeError', found.problem, offset);
          const refusal = refusalOf(attributes, found);
          if (refusal) throw new SourceFault(refusal.name, refusal.message, offset);
          if (!('file' in found)) return;
          imported.add(found.file);
          needed.set(key, (needed.get(key) ?? new Set<string>()).add(found.file));
        },
      });
    };

  async function compileFiles(): Promise<LoaderData['sources']> {
    const sources: LoaderData['sources'] = {};
    const failures = new Map<string, CompileFailure>();
    const compileImported = async (): Promise<void> => {
      for (const file of imported) {
        if (Object.hasOwn(sources, file) || !Object.hasOwn(job.files, file)) continue;
        try {
          sources[file] = await sourceOfFile(build, file, job.files[file] as string);
        } catch (thrown) {
          failures.set(file, thrown as CompileFailure);
          sources[file] = problemOf(build, thrown as CompileFailure);
        }
      }
    };
    await compileImported();
    // What is compiled once the run has begun is missing from its record.
    if (importsAnything && job.timeline) {
      for (const file of Object.keys(job.files))
        if (isScript(dialectOf(file, job)) && !program.texts.has(file)) imported.add(file);
      await compileImported();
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
      // A page's code may make a module script.
      if (state === 'unused' && job.env === 'dom' && program.words.has('module')) state = 'used';
      if (state !== 'used') return;
      const { ownImports, visit } = job;
      data = { ...targets, ownImports, pageFile: visit.file, sources: await compileFiles() };
    },
    realmPart() {
      if (state !== 'used') return undefined;
      state = 'sent';
      return { source: loaderScript, data };
    },
    receive({ type, id, name }) {
      const { session } = build;
      session.runErrand(id, () =>
        type === 'source' ? sourceOnDemand(build, name) : session.fetchFromHost(name),
      );
    },
  };
}

const pack: Pack<ModulesMessage> = { begin };

export default pack;
