// A first run waits for these scripts, so their libraries come without the parts that they never call.
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';
import { fixAcornOptions, shortenAcornNames, slimAcorn } from './acorn.ts';
import { Library } from './library.ts';

function slimMagicString(library: Library): void {
  library.keepMethods('MagicString', ['appendLeft', 'update', 'toString', '_split', '_splitChunk']);
  library.keepMethods('Chunk', ['appendLeft', 'contains', 'edit', 'split', 'toString']);
  library.keepMethods('BitSet', []);
  library.replace(library.find(/^import .*sourcemap-codec/, 'statement'), '');
}

const edited = (source: string, ...edits: ((library: Library) => void)[]): string =>
  edits.reduce((text, edit) => {
    const library = new Library(text);
    edit(library);
    return library.toString();
  }, source);

/** By the end of the file's path. */
export const SLIMMERS: Record<string, (source: string, file: string) => string> = {
  '/acorn/dist/acorn.mjs': (source) => edited(source, slimAcorn, fixAcornOptions, shortenAcornNames),
  '/magic-string.es.mjs': (source) => edited(source, slimMagicString),
  // eslint-scope takes only its tables.
  '/estraverse/estraverse.js'(_, file) {
    const { VisitorKeys } = createRequire(file)(file) as { VisitorKeys: object };
    return `const VisitorKeys = ${JSON.stringify(VisitorKeys)};
      export default { VisitorKeys, Syntax: Object.fromEntries(Object.keys(VisitorKeys).map((type) => [type, type])) };`;
  },
};

const SLIMMED: Record<string, string[]> = {
  'worker/frame/main.ts': ['/acorn/dist/acorn.mjs', '/magic-string.es.mjs'],
  'worker/packs/structure/frame/pack.ts': ['/estraverse/estraverse.js'],
};

export function slimLibraries(entry: string): Plugin {
  const unmet = new Set(SLIMMED[entry]);
  return {
    name: 'playpen:slim-libraries',
    enforce: 'pre',
    transform(source, file) {
      const name = Object.keys(SLIMMERS).find((end) => file.endsWith(end));
      return name && unmet.delete(name) ? SLIMMERS[name]?.(source, file) : null;
    },
    buildEnd(error) {
      if (!error && unmet.size > 0)
        this.error(`These files are no longer there to slim: ${[...unmet].join(', ')}`);
    },
  };
}
