import type { CompiledSource } from '../../wire/messages.ts';
import type { Targets } from './resolve.ts';

/** A `problem` says why it cannot run, and its `site` where. */
export type ModuleSource =
  CompiledSource | { json: string } | { problem: { name: string; message: string }; site?: number };

export interface LoaderData extends Targets {
  /** The files that the snippet is known to import. The others are asked for as they are needed. */
  sources: Record<string, ModuleSource>;
  /** The file whose module scripts are the page's. */
  pageFile: string;
  ownImports: string[];
}

export type ModulesMessage =
  /** An errand for a file's or an address's `ModuleSource`. Null says that the realm can import it by itself. */
  | { type: 'source'; id: number; name: string }
  /** An errand for what the host can tell of an import that failed. */
  | { type: 'cause'; id: number; name: string };

export interface ModuleHooks {
  /** What the compiled code of a module, or of a script that imports, declares itself to. */
  module(name: string): object;
}
