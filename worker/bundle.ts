// The sandbox has no network, so its code travels as text. This plugin makes that text.
import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import { type Plugin, type Rolldown, build } from 'vite';
import { slimLibraries } from './slim/vitePlugin.ts';

const PREFIX = 'script:';
const root = resolve(import.meta.dirname, '..');

/** What libraries ask of Node's `process` without looking whether there is one. */
const PROCESS = {
  'process.env.NODE_ENV': '"production"',
  'process.env.NODE_DEBUG': 'undefined',
  'process.cwd': '(() => "/")',
  'process.emitWarning': 'undefined',
  'process.stderr': 'undefined',
};

/** The packages bundled into scripts, for the licence notices. */
export const bundledModuleIds = new Set<string>();

/** A library's imports of Node come up empty, and a file in `standIns/` beside the entry replaces the package of its name. */
function withoutNode(entry: string): Plugin {
  const nothing = '\0nothing';
  return {
    name: 'playpen:without-node',
    enforce: 'pre',
    resolveId(source) {
      const name = source.replace(/^node:/, '');
      const standIn = resolve(root, dirname(entry), 'standIns', `${name}.ts`);
      if (/^[\w-]+$/.test(name) && existsSync(standIn)) return standIn;
      return isBuiltin(source) ? nothing : null;
    },
    load: (id) => (id === nothing ? 'export {}' : null),
  };
}

export async function bundleScript(entry: string): Promise<string> {
  const [{ output }] = (await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins: [scriptsAsText(), withoutNode(entry), slimLibraries(entry)],
    define: PROCESS,
    build: {
      write: false,
      target: 'es2022',
      lib: { entry: resolve(root, entry), formats: ['iife'], name: 'exported' },
      rolldownOptions: { checks: { pluginTimings: false }, output: { strict: true } },
    },
  })) as [Rolldown.RolldownOutput];
  for (const id of output[0].moduleIds) bundledModuleIds.add(id);
  return output[0].code;
}

export function scriptsAsText(): Plugin {
  return {
    name: 'playpen:scripts-as-text',
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}.js` : null),
    async load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return null;
      return `export default ${JSON.stringify(await bundleScript(id.slice(PREFIX.length + 1, -'.js'.length)))};`;
    },
  };
}
