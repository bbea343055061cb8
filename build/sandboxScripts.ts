// The sandbox has no network, so its code travels as text. This plugin makes that text.
import { existsSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import { type Plugin, type Rolldown, build } from 'vite';
import { slimLibraries } from './patches/sandboxLibraries.ts';
import { noteShipped } from './shipped/modules.ts';

const PREFIX = 'script:';
const FRAME = 'worker/frame/main.ts';
const root = resolve(import.meta.dirname, '..');

/** What libraries ask of Node's `process` without looking whether there is one. */
const PROCESS = {
  'process.env.NODE_ENV': '"production"',
  'process.env.NODE_DEBUG': 'undefined',
  'process.cwd': '(() => "/")',
  'process.emitWarning': 'undefined',
  'process.stderr': 'undefined',
};

/** A pack uses the frame's copy of these; see `worker/frame/installedPacks.ts`. */
const FROM_FRAME = {
  acorn: 'fromFrame.acorn',
  'eslint-scope': 'fromFrame.eslintScope',
  'magic-string': 'fromFrame.MagicString',
};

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

interface Script {
  code: string;
  /** When each file in it was last changed, those of the scripts that it carries included. */
  changedAt: Map<string, number>;
}

const lastChangeOf = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

async function bundleAfresh(entry: string): Promise<Script> {
  const isPack = /^worker\/packs\/\w+\/frame\/pack\.ts$/.test(entry);
  const [{ output }] = (await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins: [
      scriptsAsText(),
      withoutNode(entry),
      noteShipped('browser'),
      entry === FRAME && slimLibraries(),
    ],
    define: PROCESS,
    build: {
      write: false,
      target: 'es2022',
      lib: { entry: resolve(root, entry), formats: ['iife'], name: 'exported' },
      rolldownOptions: {
        external: isPack ? Object.keys(FROM_FRAME) : [],
        checks: { pluginTimings: false },
        output: { strict: true, globals: FROM_FRAME },
      },
    },
  })) as [Rolldown.RolldownOutput];
  const changedAt = new Map<string, number>();
  for (const id of output[0].moduleIds) {
    const carried = entryIn(id);
    if (carried) for (const [file, time] of (await scriptOf(carried)).changedAt) changedAt.set(file, time);
    else if (!id.startsWith('\0')) changedAt.set(id, lastChangeOf(id));
  }
  return { code: output[0].code, changedAt };
}

const scripts = new Map<string, Script>();

/** The library and the playground share their scripts, and `npm run dev` bundles again only those that have changed. */
async function scriptOf(entry: string): Promise<Script> {
  const known = scripts.get(entry);
  if (known && [...known.changedAt].every(([file, time]) => lastChangeOf(file) === time)) return known;
  const script = await bundleAfresh(entry);
  scripts.set(entry, script);
  return script;
}

/** A classic script that leaves the entry's exports in the variable `exported`. */
export const bundleScript = async (entry: string): Promise<string> => (await scriptOf(entry)).code;

/** The entry of a module that was imported as `script:worker/…`. */
export const entryIn = (id: string): string | undefined =>
  id.startsWith(`\0${PREFIX}`) ? id.slice(PREFIX.length + 1, -'.js'.length) : undefined;

export function scriptsAsText(): Plugin {
  return {
    name: 'playpen:scripts-as-text',
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}.js` : null),
    async load(id) {
      const entry = entryIn(id);
      return entry ? `export default ${JSON.stringify(await bundleScript(entry))};` : null;
    },
  };
}
