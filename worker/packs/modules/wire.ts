import type { CompiledSource } from '../../wire/messages.ts';
import type { Targets } from './resolve.ts';

export interface LoaderData extends Targets {
  /** A `problem` says why a file could not be read. */
  sources: Record<string, CompiledSource | { json: string } | { problem: string }>;
}

/** What the loader and a test suite offer each other. */
export interface SharedModuleHooks {
  exportsOf(name: string): object;
  /** Answers a suite's import that names none of the snippet's files. */
  provide(specifier: string): object;
}
