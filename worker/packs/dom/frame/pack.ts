// The frame's side of `env: 'dom'`.
import { dialectOf, isScript } from '../../../analysis/dialect.ts';
import { lastName } from '../../../analysis/nodes.ts';
import { wordsIn } from '../../../analysis/words.ts';
import type { Pass } from '../../../frame/compile/pass.ts';
import { exposeGlobally, exposeOnWindow, topLevelNamesOf } from '../../../frame/compile/passes/topLevel.ts';
import type { Build, Pack, PackRun, Role } from '../../../frame/pack.ts';
import { type Job, markupOf } from '../../../protocol/job.ts';
import { hook } from '../../../wire/hooks.ts';
import type { CompiledSource } from '../../../wire/messages.ts';
import { addGuards, guardName } from '../guardPass.ts';
import type { PageHooks, PageMessage } from '../wire.ts';
import { swapFreeLocation, swapLocationOwners } from '../locationPass.ts';
import { documentOf, importMapOf } from './markup.ts';
import { openRealms } from './pageRealms.ts';
import { compilePageScript, pageScriptsIn } from './pageScripts.ts';
import { sharingGlobals } from './sharedGlobals.ts';

const OWN_SCOPE: Role[] = ['file', 'library', 'suite'];

/** Tells whether the markup, or a script other than this file, has a word. */
function mentionsIn(html: string, job: Job): (word: string, file: string | undefined) => boolean {
  /** The one file that has each word, or null for the markup or several. */
  const holders = new Map<string, string | null>(wordsIn(html).map((word) => [word, null]));
  for (const [file, text] of Object.entries(job.files)) {
    if (!isScript(dialectOf(file, job))) continue;
    for (const word of new Set(wordsIn(text))) holders.set(word, holders.has(word) ? null : file);
  }
  return (word, file) => holders.has(word) && holders.get(word) !== file;
}

function begin(build: Build): PackRun<PageMessage> {
  const { job } = build;
  const html = markupOf(job).replace(/\r\n?/g, '\n');
  const scripts = pageScriptsIn(html, job);
  const isMentioned = mentionsIn(html, job);
  const snippetWords = new Set(wordsIn(job.code));
  const shareGlobals = sharingGlobals();
  let slots = 0;

  const pass =
    (role: Role, file: string | undefined): Pass =>
    (context) => {
      const { hooks, prologue, tree, rewrite } = context;
      const guard = hook<PageHooks>(hooks, 'guard');
      prologue.unshift(`var ${guardName(hooks)}=${guard};${guard}.attend();`);
      addGuards(context, () => slots++);
      if (!build.program.outerNames.has('location')) swapFreeLocation(context, hooks);
      // An engine quotes `user.location` in its messages, so that is left as written. The snippet's `window` needs no swap.
      swapLocationOwners(context, `${guard}.locationOwner`, (object) => lastName(object) === 'document');
      if (OWN_SCOPE.includes(role)) return;
      if (!context.isModule && (role === 'main' || role === 'script')) shareGlobals(context);
      // A captured variable is slower, so only the names that other code could mean are shown to it.
      const names = topLevelNamesOf(tree);
      const mentioned = names.filter((name) => isMentioned(name, file));
      const askedOfWindow = role === 'script' ? names.filter((name) => snippetWords.has(name)) : [];
      exposeOnWindow(context, new Set([...mentioned, ...askedOfWindow]));
      exposeGlobally(context, [
        ...mentioned,
        ...names.filter((name) => tree.mentions.indirectWords.has(name)),
      ]);
      if (role === 'main') rewrite.insert(0, `${hook<PageHooks>(hooks, 'began')}();`);
    };

  return {
    passes: { guard: pass },
    receive(message) {
      if (message.type === 'navigate') build.session.suspend();
      build.report(message);
    },
    async preamble() {
      const sources: CompiledSource[] = [];
      for (const script of scripts) sources.push(await compilePageScript(build, script));
      return sources;
    },
    page: {
      html,
      document: documentOf(html),
      css: job.css,
      visit: job.visit,
      compiledAddresses: scripts.flatMap(({ script }) => ('address' in script ? script.address : [])),
      importMap: importMapOf(html, job.visit.url),
      isChecked: job.checks !== null,
    },
  };
}

const pack: Pack<PageMessage> = { begin, openRealms };

export default pack;
