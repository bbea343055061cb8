// The sandbox has no network, so its code travels as text. This plugin makes that text.
import { resolve } from 'node:path';
import { type Plugin, type Rolldown, build } from 'vite';

const PREFIX = 'script:';
const root = resolve(import.meta.dirname, '..');

/** The packages bundled into scripts, for the licence notices. */
export const bundledModuleIds = new Set<string>();

export async function bundleScript(entry: string): Promise<string> {
  const [{ output }] = (await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins: [scriptsAsText()],
    define: { 'process.env.NODE_ENV': '"production"' },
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
