import type { CompiledSource } from '../../wire/messages.ts';
import type { Targets } from './resolve.ts';

export interface LoaderData extends Targets {
  /** A `problem` says why a file could not be read. */
  sources: Record<string, CompiledSource | { json: string } | { problem: string }>;
}

export interface ModuleHooks {
  /** What the compiled code of a module, or of a script that imports, declares itself to. */
  module(name: string): object;
}
