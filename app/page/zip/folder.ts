// A project's texts as the files of a folder that any static server can serve.
import { dialectOf, extensionOf } from '../../../worker/analysis/dialect.ts';
import { HOME_PATH, pathOfFile, withoutDot, HOME_FILE } from '../../../worker/protocol/site.ts';
import { syntaxOf } from '../../editor/syntax.ts';
import { type Texts, isSetupTab, runOptionsFor } from '../../playpen/model/snippet.ts';
import type { Workspace } from '../../playpen/share/workspace.ts';
import { isFile, unusedFileName } from '../files/names.ts';
import { rewriteReferences } from '../references/rewrite.ts';
import { NO_PAGE, pageFor, wordsInHandlers } from './page.ts';
import { scriptFor, withoutTypes } from './scripts.ts';

const COMPILED: Record<string, string> = { ts: 'js', mts: 'mjs', cts: 'cjs' };

export interface Folder {
  /** By name, as in `./index.html`. */
  files: Record<string, string>;
  /** Sentences on what will not run as it did. */
  remarks: string[];
}

class Packer implements Folder {
  readonly files: Record<string, string> = {};
  readonly remarks: string[] = [];
  readonly #workspace: Workspace;
  readonly #assets: string[];
  readonly #taken: string[];

  constructor(workspace: Workspace, assets: string[], title: string) {
    this.#workspace = workspace;
    this.#assets = assets;
    this.#taken = [HOME_FILE, ...Object.keys(workspace.texts), ...assets];
    const texts = this.#runnableTexts();
    for (const [name, text] of Object.entries(texts)) if (isFile(name)) this.files[name] = text;
    this.#addPage(texts, title);
  }

  #freeName(wanted: string): string {
    const name = unusedFileName(wanted, this.#taken);
    this.#taken.push(name);
    return name;
  }

  /** TypeScript becomes JavaScript, with its source kept beside it, and imports are spelt as a browser needs them. */
  #runnableTexts(): Texts {
    const { texts, language } = this.#workspace;
    const formerNames = new Map<string, string>();
    const runnable: Record<string, string> = {};
    for (const [tab, text] of Object.entries(texts)) {
      const name = isFile(tab) ? `./${pathOfFile(tab)}` : tab;
      const isTyped =
        syntaxOf(tab, language) === 'typescript' &&
        !tab.endsWith('.d.ts') &&
        (isFile(tab) || text.trim() !== '');
      if (dialectOf(tab, { language }).hasJsx)
        this.remarks.push(`${withoutDot(name)} has JSX, which needs compiling.`);
      else if (isTyped) {
        const source = isFile(tab) ? name : this.#freeName(`./${tab.replace(' ', '-')}.ts`);
        const extension = extensionOf(source);
        const script = extension ? source.slice(0, -extension.length) + COMPILED[extension] : `${source}.js`;
        const compiled = isFile(tab) ? this.#freeName(script) : tab;
        this.files[source] = text;
        runnable[compiled] = this.#compiled(source, text);
        if (isFile(tab)) formerNames.set(compiled, tab);
        continue;
      }
      runnable[name] = text;
    }
    const moved = { texts: runnable, assets: this.#assets, formerNames, language, isForBrowsers: true };
    return { ...runnable, ...rewriteReferences(moved).texts } as Texts;
  }

  #compiled(name: string, source: string): string {
    try {
      return withoutTypes(source);
    } catch (error) {
      this.remarks.push(`${withoutDot(name)} ${(error as Error).message}.`);
      return source;
    }
  }

  #add(wanted: string, text: string): string {
    const name = this.#freeName(wanted);
    this.files[name] = text;
    return withoutDot(name);
  }

  #addPage(texts: Texts, title: string): void {
    const { html, css = '', [HOME_FILE]: file } = texts;
    if (html && file !== undefined)
      this.remarks.push(
        `The HTML tab is the page, so the file ${HOME_PATH} is ${this.#add(HOME_FILE, file)}.`,
      );
    const setup = Object.keys(texts).filter(isSetupTab);
    const { env } = runOptionsFor(texts, { setup: setup.map((tab) => texts[tab]).join('\n') });
    const markup = env === 'dom' ? html || (file ?? '') : NO_PAGE;
    const handlerWords = new Set(wordsInHandlers(markup));
    const scripts = [...setup, 'main']
      .filter((tab) => texts[tab]?.trim())
      .map((tab) => {
        const isShared = (name: string): boolean => tab !== 'main' || handlerWords.has(name);
        const { code, isModule } = scriptFor(texts[tab] as string, this.#workspace.strict, isShared);
        const name = this.#add(`./${tab.replace(' ', '-')}.js`, code);
        return `<script ${isModule ? 'type="module"' : 'defer'} src="${name}"></script>`;
      });
    const sheet = css.trim() ? `<link rel="stylesheet" href="${this.#add('./style.css', css)}">` : undefined;
    this.files[HOME_FILE] = pageFor(markup, { title, sheet, scripts });
  }
}

/** `assets` are the names of those that will lie beside the files. */
export const folderFor = (workspace: Workspace, assets: string[], title: string): Folder =>
  new Packer(workspace, assets, title);
