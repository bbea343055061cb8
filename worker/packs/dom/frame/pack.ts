// The frame's side of `env: 'dom'`. The page is a frame within this one, because only a parent's
// policy can keep a frame from navigating itself.
import previewScript from 'script:worker/packs/dom/realm/preview.ts';
import type { Pass } from '../../../frame/compile/pass.ts';
import type { CompileFailure } from '../../../frame/compile/program.ts';
import { declaredBy, wordsIn } from '../../../frame/compile/survey.ts';
import { accessorsFor, exposeOnWindow } from '../../../frame/compile/topLevel.ts';
import type { Build, Pack, PackRun, Role } from '../../../frame/pack.ts';
import { type RealmSource, whenReady } from '../../../frame/realms.ts';
import { addGuards, guardName } from '../guardPass.ts';
import type { PageMessage } from '../wire.ts';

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

const isModule = ({ type }: HTMLScriptElement): boolean => type.toLowerCase() === 'module';

function scriptsIn(html: string): HTMLScriptElement[] {
  const scripts = html ? [...new DOMParser().parseFromString(html, 'text/html').scripts] : [];
  return scripts.filter(
    (script) =>
      isModule(script) || (!script.noModule && /^(|(text|application)\/javascript)$/i.test(script.type)),
  );
}

function begin(build: Build): PackRun<PageMessage> {
  const { job } = build;
  const html = job.html.replace(/\r\n?/g, '\n');
  const scripts = scriptsIn(html);
  const htmlWords = new Set(wordsIn(html));
  let slots = 0;

  const pass =
    (role: Role, file: string | undefined): Pass =>
    (context) => {
      const { ast, hooks, prologue, indirectWords, rewrite } = context;
      prologue.unshift(`var ${guardName(hooks)}=${hooks}.guard;${hooks}.guard.attend();`);
      addGuards(context, () => slots++);
      if (role === 'file' || role === 'suite') return;
      if (role === 'setup' && file !== 'html') prologue.push(`${hooks}.inScript();`);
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
  const asPageScript = { file: 'html', strict: false, translate: undefined };
  return {
    passes: { guard: pass },
    receive: build.report,
    hiddenSources: () =>
      scripts
        .map((script) => script.getAttribute('src') ?? '')
        .filter((src) => /^https?:/.test(src))
        .map((src) => {
          const load = `const script=document.createElement('script');script.src=${JSON.stringify(src)};script.onload=script.onerror=done;document.head.append(script)`;
          return build.compile(`await new Promise((done)=>{${load}})`, 'setup', {
            ...asPageScript,
            passes: [entering()],
          });
        })
        .map((compiled) => ({ ...compiled, holdsRun: true })),
    preamble() {
      let from = 0;
      return scripts
        .filter((script) => !script.hasAttribute('src'))
        .map((script) => {
          const { text } = script;
          const start = Math.max(0, html.indexOf(`>${text}</`, from) + 1);
          from = start + text.length;
          // Blanks in place of the markup before it keep the script's lines and columns the HTML's.
          const lines = html.slice(0, start).split('\n');
          const blanks = '\n'.repeat(lines.length - 1) + ' '.repeat(lines.at(-1)?.length ?? 0);
          return { script, source: blanks + text };
        })
        .sort((a, b) => Number(isModule(a.script)) - Number(isModule(b.script)))
        .map(({ script, source }) => {
          try {
            // A module waits for the whole page, and keeps its names to itself.
            return isModule(script)
              ? build.compile(source, 'file', { ...asPageScript, asModule: true, passes: [entering()] })
              : build.compile(source, 'setup', {
                  ...asPageScript,
                  passes: [entering([...script.ownerDocument.scripts].indexOf(script))],
                });
          } catch (failure) {
            // As on any page, only this script is lost.
            const {
              fault,
              place: { line = 1 },
            } = failure as CompileFailure;
            return build.compile(
              `${'\n'.repeat(line - 1)}throw new SyntaxError(${JSON.stringify(fault.message)})`,
              'setup',
              asPageScript,
            );
          }
        });
    },
  };
}

const pack: Pack<PageMessage> = { begin, openRealms };

export default pack;
