// Builds Monaco as a guest: no globals, no styles in the host's document, no unasked-for features.
import { basename, dirname, resolve } from 'node:path';
import type { AnyNode } from 'acorn';
import { parse } from 'acorn';
import { full } from 'acorn-walk';
import MagicString from 'magic-string';
import type { Plugin } from 'vite';

const SHEET = '\0monaco-sheet:';
const ours = (file: string): string =>
  JSON.stringify(resolve(import.meta.dirname, '../../app/editor/monaco', file));
const isMonaco = (id: string | undefined): id is string => id?.includes('/monaco-editor/esm/') ?? false;

interface Patch {
  /** `text` is the node's source, if that is short. */
  fits(node: AnyNode, text: string, id: string): boolean;
  becomes: string;
}

const member =
  (pattern: RegExp, files = /./): Patch['fits'] =>
  (node, text, id) =>
    node.type === 'MemberExpression' && pattern.test(text) && files.test(id);

/** Each must fit somewhere, or an upgrade of Monaco has silently undone it. */
const PATCHES: Record<string, Patch> = {
  'its environment': { fits: member(/^globalThis\.MonacoEnvironment$/), becomes: 'playpenEnvironment' },
  'styles in the host’s head': {
    fits: member(/^mainWindow\.document\.head$/, /\/domStylesheets\.js$/),
    becomes: 'playpenEnvironment.offstage',
  },
  'classes and menus in the host’s body': {
    fits: member(/^mainWindow\.document\.body$/, /\/standaloneLayoutService\.js$/),
    becomes: 'playpenEnvironment.offstage',
  },
  // With an id already there, it does not define one on the window.
  'the window’s id': { fits: member(/\.vscodeWindowId$/), becomes: '1' },
  // Given an AMD loader on the page, Monaco would publish itself and reconfigure the loader.
  'the host’s AMD loader': { fits: member(/^globalWithAMD\.(define|require)$/), becomes: 'undefined' },
  // Seen from the document, every move inside a shadow root looks like leaving, and would close the hover.
  'hovers in a shadow root': {
    fits: (node, text) =>
      node.type === 'CallExpression' && text === 'this.viewHelper.viewDomNode.contains(e.target)',
    becomes: 'e.composedPath().includes(this.viewHelper.viewDomNode)',
  },
  'its own ways to find its workers': {
    fits: (node, text) => node.type === 'ArrowFunctionExpression' && text.includes('import.meta.url'),
    becomes: 'undefined',
  },
  // A word typed before it came would get no suggestions, and a failure would be thrown at the host.
  'the language service’s late fetch of itself': {
    fits: (node, text) => node.type === 'ImportExpression' && text.includes('tsMode'),
    becomes: 'Promise.resolve(playpenEnvironment.serviceMode)',
  },
  'the language service’s import of every feature': {
    fits: (node, _, id) =>
      node.type === 'ImportDeclaration' &&
      node.specifiers.length === 0 &&
      id.endsWith('/internal/common/workers.js'),
    becomes: '',
  },
};
/** Modules that nothing here can reach, but that a bundler cannot drop, with the class that each is imported for. */
const LEFT_OUT: Record<string, string> = {
  'diffEditorWidget.js': 'DiffEditorWidget',
  'multiDiffEditorWidget.js': 'MultiDiffEditorWidget',
};
/** A shadow root cannot declare a font; icons.ts loads it, under a name that is ours alone. */
const SHEET_PATCHES: Record<string, [RegExp, string]> = {
  'the icon font’s declaration': [/@font-face\s*\{[^}]*\}/, ''],
  'the icon font’s name': [/(font[^;{}]*\s)codicon\b/g, '$1playpen-codicon'],
};

export function monacoAsGuest(): Plugin {
  const unapplied = new Set<string>([
    ...Object.keys(PATCHES),
    ...Object.keys(LEFT_OUT),
    ...Object.keys(SHEET_PATCHES),
  ]);
  return {
    name: 'playpen:monaco-as-guest',
    enforce: 'pre',
    buildEnd(error) {
      if (!error && unapplied.size > 0 && this.environment.mode === 'build')
        this.error(`These patches no longer match Monaco: ${[...unapplied].join('; ')}`);
    },
    resolveId(source, importer) {
      return isMonaco(importer) && source.endsWith('.css')
        ? `${SHEET}${resolve(dirname(importer), source)}.js`
        : null;
    },
    load(id) {
      const name = basename(id);
      if (isMonaco(id) && Object.hasOwn(LEFT_OUT, name)) {
        unapplied.delete(name);
        return `export class ${LEFT_OUT[name]} {}`;
      }
      if (!id.startsWith(SHEET)) return null;
      const file = id.slice(SHEET.length, -'.js'.length);
      return `import css from ${JSON.stringify(`${file}?inline`)};import{monacoSheets}from${ours('sheets.ts')};monacoSheets.push(css);`;
    },
    transform(code, id) {
      if (!isMonaco(id) || id.startsWith(SHEET)) return null;
      if (id.includes('.css'))
        return Object.entries(SHEET_PATCHES).reduce((css, [name, [pattern, replacement]]) => {
          const patched = css.replace(pattern, replacement);
          if (patched !== css) unapplied.delete(name);
          return patched;
        }, code);
      if (
        !id.endsWith('.js') ||
        !/globalThis\.MonacoEnvironment|globalWithAMD|mainWindow\.document\.(head|body)|vscodeWindowId|_mouseLeaveMonitor|tsMode|import\.meta\.url/.test(
          code,
        )
      )
        return null;
      const output = new MagicString(code);
      full(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), (node) => {
        const text = node.end - node.start < 200 ? code.slice(node.start, node.end) : '';
        for (const [name, { fits, becomes }] of Object.entries(PATCHES)) {
          if (!fits(node, text, id)) continue;
          unapplied.delete(name);
          output.overwrite(node.start, node.end, becomes);
        }
      });
      return `import{environment as playpenEnvironment}from${ours('environment.ts')};${output.toString()}`;
    },
  };
}
