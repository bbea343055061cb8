// A browser finds a module's imports only once it has the module. This has each `import()` ask for them all at once.
import { type AnyNode, parse } from 'acorn';
import { full } from 'acorn-walk';
import MagicString from 'magic-string';
import type { Plugin, Rolldown } from 'vite';
import { fileIn } from './bundlerCopy.ts';

function staticImportsOf(file: string, bundle: Rolldown.OutputBundle): Set<string> {
  const files = new Set([file]);
  for (const next of files)
    for (const imported of (bundle[next] as Rolldown.OutputChunk | undefined)?.imports ?? [])
      files.add(imported);
  return files;
}

/** It comes after the bundlers' copy is made, since a bundler does this for itself. */
export const loadAtOnce: Plugin = {
  name: 'playpen:load-at-once',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== 'chunk' || chunk.dynamicImports.length === 0) continue;
        const loaded = staticImportsOf(chunk.fileName, bundle);
        const output = new MagicString(chunk.code);
        full(parse(chunk.code, { ecmaVersion: 'latest', sourceType: 'module' }), (node: AnyNode) => {
          const file = node.type === 'ImportExpression' ? fileIn(node.source) : undefined;
          const others = file
            ? [...staticImportsOf(file, bundle)].filter((other) => other !== file && !loaded.has(other))
            : [];
          // If one of them fails, so does the import itself, and says so.
          if (others.length > 0)
            output
              .prependRight(
                node.start,
                `(${others.map((other) => `import("./${other}").catch(()=>{}),`).join('')}`,
              )
              .appendLeft(node.end, ')');
        });
        chunk.code = output.toString();
      }
    },
  },
};
