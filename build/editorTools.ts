// Monaco and Prettier are large, and free of React. Each is built once, by itself, and the element and the playground
// both load those files.
import { resolve } from 'node:path';
import { type Plugin, type Rolldown, normalizePath } from 'vite';

/** The entry of each, by the name of its build. */
export const TOOLS = { monaco: 'app/editor/monaco/index.ts', format: 'app/editor/format.ts' };

/** Every file of those builds. */
export const toolFiles: Rolldown.OutputBundle = {};
const fileByEntry = new Map<string, string>();

export const noteToolFiles: Plugin = {
  name: 'playpen:note-tool-files',
  writeBundle(_, bundle) {
    Object.assign(toolFiles, bundle);
    for (const file of Object.values(bundle))
      if (file.type === 'chunk' && file.isEntry) fileByEntry.set(file.facadeModuleId ?? '', file.fileName);
  },
};

/** Turns an `import()` of a tool's entry into one of its built file. */
export const toolsAsBuilt: Plugin = {
  name: 'playpen:tools-as-built',
  enforce: 'pre',
  resolveId(source, importer = '') {
    const file = source.startsWith('.') && fileByEntry.get(normalizePath(resolve(importer, '..', source)));
    return file ? { id: `./${file}`, external: true } : null;
  },
};
