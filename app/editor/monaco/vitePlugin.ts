// Builds Monaco as a guest: no globals, no styles in the host's document, no unasked-for features.
import { dirname, resolve } from 'node:path';
import type { AnyNode } from 'acorn';
import { parse } from 'acorn';
import { full } from 'acorn-walk';
import MagicString from 'magic-string';
import type { Plugin } from 'vite';

const SHEET = '\0monaco-sheet:';
const PLACES_IN_HOST = /\/(domStylesheets|standaloneLayoutService)\.js$/;
const here = (file: string): string => JSON.stringify(resolve(import.meta.dirname, file));
const isMonaco = (id: string | undefined): id is string => id?.includes('/monaco-editor/esm/') ?? false;

function replacementFor(node: AnyNode, code: string, id: string): string | undefined {
  const text = node.end - node.start < 200 ? code.slice(node.start, node.end) : '';
  if (node.type === 'MemberExpression') {
    if (text === 'globalThis.MonacoEnvironment') return 'playpenEnvironment';
    // Styles, classes and empty menus that it would leave in the host's document.
    if (/^mainWindow\.document\.(head|body)$/.test(text) && PLACES_IN_HOST.test(id))
      return 'playpenEnvironment.offstage';
    // With an id already there, it does not define one on the window.
    if (text.endsWith('.vscodeWindowId')) return '1';
    // Given an AMD loader on the page, Monaco would publish itself and reconfigure the loader.
    if (text === 'globalWithAMD.define' || text === 'globalWithAMD.require') return 'undefined';
  }
  // Seen from the document, every move inside a shadow root looks like leaving, and would close the hover.
  if (text === 'this.viewHelper.viewDomNode.contains(e.target)' && node.type === 'CallExpression') {
    return 'e.composedPath().includes(this.viewHelper.viewDomNode)';
  }
  // Its own ways to find its workers, which our environment replaces.
  if (node.type === 'ArrowFunctionExpression' && text.includes('import.meta.url')) return 'undefined';
  // The language service's helper imports every editor feature there is.
  if (
    node.type === 'ImportDeclaration' &&
    node.specifiers.length === 0 &&
    id.endsWith('/internal/common/workers.js')
  )
    return '';
  return undefined;
}

export function monacoAsGuest(): Plugin {
  return {
    name: 'playpen:monaco-as-guest',
    enforce: 'pre',
    resolveId(source, importer) {
      return isMonaco(importer) && source.endsWith('.css')
        ? `${SHEET}${resolve(dirname(importer), source)}.js`
        : null;
    },
    load(id) {
      if (!id.startsWith(SHEET)) return null;
      const file = id.slice(SHEET.length, -'.js'.length);
      return `import css from ${JSON.stringify(`${file}?inline`)};import{monacoSheets}from${here('sheets.ts')};monacoSheets.push(css);`;
    },
    transform(code, id) {
      if (!isMonaco(id) || id.startsWith(SHEET)) return null;
      // A shadow root cannot declare a font; theme.ts loads it, under a name that is ours alone.
      if (id.includes('.css'))
        return code
          .replace(/@font-face\s*\{[^}]*\}/, '')
          .replace(/(font[^;{}]*\s)codicon\b/g, '$1playpen-codicon');
      if (
        !id.endsWith('.js') ||
        !/globalThis\.MonacoEnvironment|globalWithAMD|mainWindow\.document\.(head|body)|vscodeWindowId|_mouseLeaveMonitor|import\.meta\.url/.test(
          code,
        )
      )
        return null;
      const output = new MagicString(code);
      full(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), (node) => {
        const replacement = replacementFor(node, code, id);
        if (replacement !== undefined) output.overwrite(node.start, node.end, replacement);
      });
      return `import{environment as playpenEnvironment}from${here('environment.ts')};${output.toString()}`;
    },
  };
}
