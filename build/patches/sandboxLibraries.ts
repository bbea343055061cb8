// Every first run waits for the frame's script, so two of its libraries come without large parts that it never calls.
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';
import { slimAcorn } from './acorn.ts';

/** eslint-scope takes only its tables. */
function tablesOfEstraverse(_: string, file: string): string {
  const { VisitorKeys } = createRequire(file)(file) as { VisitorKeys: object };
  return `const VisitorKeys = ${JSON.stringify(VisitorKeys)};
    export default { VisitorKeys, Syntax: Object.fromEntries(Object.keys(VisitorKeys).map((type) => [type, type])) };`;
}

/** By the end of the file's path. */
const PATCHES: Record<string, (source: string, file: string) => string> = {
  '/acorn/dist/acorn.mjs': slimAcorn,
  '/estraverse/estraverse.js': tablesOfEstraverse,
};

export function slimLibraries(): Plugin {
  const unapplied = new Set(Object.keys(PATCHES));
  return {
    name: 'playpen:slim-libraries',
    enforce: 'pre',
    transform(source, file) {
      const name = Object.keys(PATCHES).find((end) => file.endsWith(end));
      if (!name) return null;
      unapplied.delete(name);
      return PATCHES[name]?.(source, file);
    },
    buildEnd(error) {
      if (!error && unapplied.size > 0)
        this.error(`These files are no longer there to patch: ${[...unapplied].join(', ')}`);
    },
  };
}
