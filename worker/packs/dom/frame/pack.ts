// The frame's side of `env: 'dom'`. The page is a frame within this one, because only a parent's
// policy can keep a frame from navigating itself.
import previewScript from 'script:worker/packs/dom/realm/preview.ts';
import type { Pass } from '../../../frame/compile/pass.ts';
import type { CompileFailure } from '../../../frame/compile/program.ts';
import { declaredBy, wordsIn } from '../../../frame/compile/survey.ts';
import { accessorsFor, exposeOnWindow } from '../../../frame/compile/topLevel.ts';
import type { Build, Pack, PackRun, Role } from '../../../frame/pack.ts';
import { type RealmSource, whenReady } from '../../../frame/realms.ts';
import type { CompiledSource } from '../../../wire/messages.ts';
import { addGuards, guardName } from '../guardPass.ts';
import type { PageMessage } from '../wire.ts';
import { isDeferred, isModule, placeTexts, scriptsIn } from './scripts.ts';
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
  const { job } = build;
  const html = job.html.replace(/\r\n?/g, '\n');
  const scripts = scriptsIn(html);
  const placedText = placeTexts(scripts, html);
  const htmlWords = new Set(wordsIn(html));
  const shareGlobals = sharingGlobals();
  let slots = 0;

  const pass =
    (role: Role, file: string | undefined): Pass =>
    (context) => {
      const { ast, hooks, prologue, indirectWords, rewrite } = context;
      prologue.unshift(`var ${guardName(hooks)}=${hooks}.guard;${hooks}.guard.attend();`);
      addGuards(context, () => slots++);
      if (role === 'file' || role === 'suite') return;
      if (role === 'setup' && file !== 'html') prologue.push(`${hooks}.inScript();`);
      if (!context.isModule && (role === 'main' || file === 'html')) shareGlobals(context);
      exposeOnWindow(context, htmlWords);
      // A captured variable is slower, so a handler is shown only the names that markup could mention.
      for (const statement of ast.body) {
        const declaration =
          (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement;
        const names = declaration.type === 'ImportDeclaration' ? [] : declaredBy(declaration);
        for (const name of names)
          if (htmlWords.has(name) || indirectWords.has(name))
            prologue.push(`${hooks}.lexical(${accessorsFor(name, hooks)});`);
      }
      if (role === 'main') rewrite.insert(0, `${hooks}.began();`);
    };

  const entering =
    (index?: number): Pass =>
    ({ rewrite, hooks }) =>
      rewrite.insert(0, `${hooks}.inScript(${index ?? ''});`);
  // A module that awaits holds up nothing else.
  const detaching: Pass = ({ rewrite, hooks, isAsync }) => isAsync && rewrite.insert(0, `${hooks}.detach();`);
  const asPageScript = { file: 'html', strict: false, translate: undefined };
  const indexOf = (script: HTMLScriptElement): number => [...script.ownerDocument.scripts].indexOf(script);

  function compileLoad(script: HTMLScriptElement, index?: number): CompiledSource[] {
    const src = script.getAttribute('src') ?? '';
    if (!/^https?:/.test(src)) return [];
    const options = { ...asPageScript, passes: [entering(index)] };
    const load = `await ${build.program.hooksName}.load(${indexOf(script)})`;
    return [{ ...build.compile(load, 'setup', options), isLibrary: true }];
  }

  function compileInline(script: HTMLScriptElement): CompiledSource {
    const source = placedText.get(script) as string;
    try {
      // A module keeps its names to itself.
      return isModule(script)
        ? build.compile(source, 'file', { ...asPageScript, asModule: true, passes: [entering(), detaching] })
        : build.compile(source, 'setup', { ...asPageScript, passes: [entering(indexOf(script))] });
    } catch (failure) {
      // As on any page, only this script is lost.
      const { fault, place } = failure as CompileFailure;
      const raise = `throw new SyntaxError(${JSON.stringify(fault.message)})`;
      return build.compile('\n'.repeat((place.line ?? 1) - 1) + raise, 'setup', asPageScript);
    }
  }

  // Setup comes before the page's own scripts, and may use the libraries that the page loads.
  const loadsFirst = job.setup.length > 0;
  return {
    passes: { guard: pass },
    receive: build.report,
    hiddenSources: () => (loadsFirst ? scripts.flatMap((script) => compileLoad(script)) : []),
    preamble: () =>
      scripts
        .toSorted((a, b) => Number(isDeferred(a)) - Number(isDeferred(b)))
        .flatMap((script) => {
          if (!script.hasAttribute('src')) return compileInline(script);
          return loadsFirst ? [] : compileLoad(script, isDeferred(script) ? undefined : indexOf(script));
        }),
  };
}

const pack: Pack<PageMessage> = { begin, openRealms };

export default pack;
