// The frame's side of `env: 'dom'`. The page is a frame within this one, because only a parent's
// policy can keep a frame from navigating itself.
import { hook } from '../../../wire/hooks.ts';
import type { PageHooks } from '../wire.ts';
import previewScript from 'script:worker/packs/dom/realm/preview.ts';
import { wordsIn } from '../../../analysis/words.ts';
import type { Pass } from '../../../frame/compile/pass.ts';
import { exposeGlobally, exposeOnWindow, topLevelNamesOf } from '../../../frame/compile/passes/topLevel.ts';
import type { CompileFailure } from '../../../frame/compile/program.ts';
import type { Build, Pack, PackRun, Role } from '../../../frame/pack.ts';
import { type RealmSource, whenReady } from '../../../frame/realms.ts';
import type { CompiledSource } from '../../../wire/messages.ts';
import { addGuards, guardName } from '../guardPass.ts';
import type { PageMessage } from '../wire.ts';
import { type InlineScript, documentOf, inlineScriptsIn } from './markup.ts';
import { sharingGlobals } from './sharedGlobals.ts';

const PAGE = `<!doctype html><script>onmessage=(e)=>{if(e.source===parent){onmessage=null;Function(e.data+';return exported')()(e.ports)}}</script>`;
const FILL = 'position:fixed;inset:0;width:100%;height:100%;border:0';

function openRealms(): RealmSource {
  return {
    isPage: true,
    async take(isWanted) {
      const frame = Object.assign(document.createElement('iframe'), { srcdoc: PAGE, title: 'Page' });
      const { port1: port, port2 } = new MessageChannel();
      const signals = new MessageChannel();
      frame.style.cssText = FILL;
      frame.addEventListener(
        'load',
        () => frame.contentWindow?.postMessage(previewScript, '*', [port2, signals.port2]),
        { once: true },
      );
      document.body.replaceChildren(frame);
      const traits = await whenReady(port);
      return isWanted() ? { port, traits, signals: signals.port1, close: () => frame.remove() } : null;
    },
  };
}

function begin(build: Build): PackRun<PageMessage> {
  const html = build.job.html.replace(/\r\n?/g, '\n');
  const htmlWords = new Set(wordsIn(html));
  const shareGlobals = sharingGlobals();
  let slots = 0;

  const pass =
    (role: Role, file: string | undefined): Pass =>
    (context) => {
      const { hooks, prologue, tree, rewrite } = context;
      const { indirectWords } = tree.mentions;
      prologue.unshift(
        `var ${guardName(hooks)}=${hook<PageHooks>(hooks, 'guard')};${hook<PageHooks>(hooks, 'guard')}.attend();`,
      );
      addGuards(context, () => slots++);
      if (role === 'file' || role === 'suite') return;
      if (!context.isModule && (role === 'main' || file === 'html')) shareGlobals(context);
      exposeOnWindow(context, htmlWords);
      // A captured variable is slower, so a handler is shown only the names that markup could mention.
      exposeGlobally(
        context,
        topLevelNamesOf(tree).filter((name) => htmlWords.has(name) || indirectWords.has(name)),
      );
      if (role === 'main') rewrite.insert(0, `${hook<PageHooks>(hooks, 'began')}();`);
    };

  // A module that awaits holds up nothing else.
  const detaching: Pass = ({ rewrite, hooks, isAsync }) =>
    isAsync && rewrite.insert(0, `${hook(hooks, 'detach')}();`);
  const asPageScript = { file: 'html', strict: false, translate: undefined };

  async function compileInline({ placedText, isModule }: InlineScript): Promise<CompiledSource> {
    try {
      // A module keeps its names to itself.
      return isModule
        ? await build.compile(placedText, 'file', { ...asPageScript, asModule: true, passes: [detaching] })
        : await build.compile(placedText, 'setup', asPageScript);
    } catch (failure) {
      // As on any page, only this script is lost.
      const { fault, place } = failure as CompileFailure;
      const raise = `throw new SyntaxError(${JSON.stringify(fault.message)})`;
      return build.compile('\n'.repeat((place.line ?? 1) - 1) + raise, 'setup', asPageScript);
    }
  }

  return {
    passes: { guard: pass },
    receive: build.report,
    async preamble() {
      const sources: CompiledSource[] = [];
      for (const script of inlineScriptsIn(html))
        sources.push({ ...(await compileInline(script)), scriptText: script.text });
      return sources;
    },
    page: { html, document: documentOf(html), css: build.job.css },
  };
}

const pack: Pack<PageMessage> = { begin, openRealms };

export default pack;
