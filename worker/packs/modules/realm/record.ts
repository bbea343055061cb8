// What the loader knows of one module. The names follow the specification's Cyclic Module Records.
import { SafeMap } from '../../../realm/intrinsics.ts';
import { type Namespace, newNamespace } from './namespace.ts';

export interface ImportRequest {
  site: number;
  specifier: string;
  module: ModuleRecord;
  /** The names that it must have. */
  names: string[];
  reexportsAll: boolean;
}

export type Export = { read: () => unknown } | { read: null; from: ModuleRecord; name: string };

export interface ModuleRecord {
  namespace: Namespace;
  requests: ImportRequest[];
  exports: SafeMap<string, Export>;
  /** Fetches or declares it, the first time that it is called. */
  load(site: number): unknown;
  /** Runs its body. One that has a top-level `await` returns a promise. */
  execute(): unknown;
  hasTopLevelAwait: boolean;
  status: 'unlinked' | 'linked' | 'evaluating' | 'evaluating-async' | 'evaluated';
  failure: { thrown: unknown } | null;
  ancestorIndex: number;
  cycleRoot: ModuleRecord | null;
  /** Nonzero while it waits for, or is in, asynchronous evaluation. It is then its place in line. */
  asyncOrder: number;
  pendingDependencies: number;
  asyncParents: ModuleRecord[];
  completion: { promise: Promise<void>; resolve(): void; reject(thrown: unknown): void } | null;
}

export function newRecord(): ModuleRecord {
  return {
    namespace: newNamespace(),
    requests: [],
    exports: new SafeMap(),
    load: () => undefined,
    execute: () => undefined,
    hasTopLevelAwait: false,
    status: 'unlinked',
    failure: null,
    ancestorIndex: 0,
    cycleRoot: null,
    asyncOrder: 0,
    pendingDependencies: 0,
    asyncParents: [],
    completion: null,
  };
}
