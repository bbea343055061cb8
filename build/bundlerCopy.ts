// Writes dist/bundler: the element for those who import it. There Monaco and Prettier are strings, as the
// sandbox always is, so that a bundler has nothing to parse, minify or break, and no worker to find.
import { type AnyNode, parse } from 'acorn';
import { full } from 'acorn-walk';
import MagicString from 'magic-string';
import type { Plugin, Rolldown } from 'vite';
import { toolFiles } from './editorTools.ts';
import { bundleScript, entryIn } from './sandboxScripts.ts';

const LINKER = 'linker.js';
const IGNORE = '/* webpackIgnore: true */ /* @vite-ignore */ ';

function textIn(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0]?.value.raw;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

export const fileIn = (node: AnyNode | null | undefined): string | undefined =>
  textIn(node)?.replace(/^\.\//, '');

const isOwnUrl = (node: AnyNode | undefined): boolean =>
  node?.type === 'MemberExpression' && node.object.type === 'MetaProperty';

function rewritten(code: string, visit: (node: AnyNode, output: MagicString) => unknown): string {
  const output = new MagicString(code);
  full(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), (node) => visit(node, output));
  return output.toString();
}

/** A chunk that stays code. */
const asCode = (code: string, isCopied: (file: string) => boolean): string =>
  rewritten(code, (node, output) => {
    if (node.type === 'NewExpression' && isOwnUrl(node.arguments[1]) && fileIn(node.arguments[0]))
      return output.overwrite(
        node.arguments[0]?.start ?? 0,
        node.arguments[0]?.end ?? 0,
        JSON.stringify(`../${fileIn(node.arguments[0])}`),
      );
    if (!('source' in node) || !node.source) return;
    const file = fileIn(node.source);
    if (file === undefined) output.appendLeft(node.source.start, IGNORE);
    else if (file in toolFiles)
      output.overwrite(
        node.start,
        node.end,
        `import("./${LINKER}").then((linker)=>linker.default.load("${file}"))`,
      );
    else if (!isCopied(file)) output.overwrite(node.source.start, node.source.end, `"../${file}"`);
  });

/** A chunk that becomes a blob, which has no address of its own to find others by. `found` is told of each worker. */
function asText(code: string, found: (file: string) => void): string {
  const linked = rewritten(code, (node, output) => {
    if (node.type === 'ImportExpression' && fileIn(node.source))
      output.overwrite(node.start, node.end, `$linker.load("${fileIn(node.source)}")`);
    const address =
      node.type === 'MemberExpression' && node.object.type === 'NewExpression' ? node.object : null;
    const file = address && isOwnUrl(address.arguments[1]) ? fileIn(address.arguments[0]) : undefined;
    if (!file?.endsWith('.js')) return;
    found(file);
    output.overwrite(node.start, node.end, `(()=>$linker.addressOf("${file}"))`);
  });
  return `${linked}\n;let $linker;export const playpenLink=(linker)=>{$linker=linker}`;
}

/** The files of Monaco and Prettier, each as a module that exports its text. */
function toolsAsText(): Map<string, string> {
  const texts = new Map<string, string>();
  const add = (file: string, source: string, imports: string[]): unknown =>
    texts.set(file, `export default ${JSON.stringify({ source, imports })};`);
  const addWorker = (file: string): unknown =>
    add(file, Buffer.from((toolFiles[file] as Rolldown.OutputAsset).source).toString(), []);
  for (const file of Object.values(toolFiles))
    if (file.type === 'chunk') add(file.fileName, asText(file.code, addWorker), file.imports);
  return texts;
}

export const copyForBundlers: Plugin = {
  name: 'playpen:copy-for-bundlers',
  generateBundle: {
    order: 'post',
    async handler(_, bundle) {
      const chunk = (file: string): Rolldown.OutputChunk => bundle[file] as Rolldown.OutputChunk;
      const emit = (file: string, source: string): string =>
        this.emitFile({ type: 'asset', fileName: `bundler/${file}`, source });

      // The sandbox's scripts are strings already.
      const isCopied = (file: string): boolean =>
        file in bundle && !entryIn(chunk(file).facadeModuleId ?? '');
      const copied = new Set(['embed.js']);
      for (const file of copied) {
        const { code, imports, dynamicImports } = chunk(file);
        emit(file, asCode(code, isCopied));
        for (const next of [...imports, ...dynamicImports].filter(isCopied)) copied.add(next);
      }

      const texts = toolsAsText();
      for (const [file, text] of texts) emit(`text-${file}`, text);
      const table = [...texts.keys()].map((file) => `"${file}":()=>import("./text-${file}")`);
      const linker = await bundleScript('app/embed/bundlerLinker.ts');
      emit(
        LINKER,
        `${linker}\nexport default exported({${table.join()}},(address)=>import(${IGNORE}address));`,
      );
    },
  },
};
