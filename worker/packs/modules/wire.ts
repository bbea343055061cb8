import type { CompiledSource } from '../../wire/messages.ts';
import type { Targets } from './resolve.ts';

export interface LoaderData extends Targets {
  /** A string stands for a file that did not compile, and says why. */
  sources: Record<string, CompiledSource | string>;
}

/** What the loader and a test suite offer each other. */
export interface SharedModuleHooks {
  exportsOf(name: string): object;
  /** Answers a suite's import that names none of the snippet's files. */
  provide(specifier: string): object;
}
