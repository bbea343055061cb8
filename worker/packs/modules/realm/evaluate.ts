// Runs a linked graph in the order that the specification gives, top-level `await` included.
import { Promise, append, each, min, uncurry, when } from '../../../realm/intrinsics.ts';
import type { ModuleRecord } from './record.ts';

const sort = uncurry(Array.prototype.sort);
let lastAsyncOrder = 0;

function fail(module: ModuleRecord, thrown: unknown): void {
  if (module.status === 'evaluated') return;
  module.failure = { thrown };
  module.status = 'evaluated';
  module.asyncOrder = 0;
  module.completion?.reject(thrown);
  each(module.asyncParents, (parent) => fail(parent, thrown));
}

function finish(module: ModuleRecord): void {
  module.status = 'evaluated';
  module.asyncOrder = 0;
  module.completion?.resolve();
}

/** Adds the modules that were waiting for nothing else. */
function gatherReady(module: ModuleRecord, ready: ModuleRecord[]): void {
  each(module.asyncParents, (parent) => {
    if (parent.failure || parent.cycleRoot?.failure || --parent.pendingDependencies > 0) return;
    append(ready, parent);
    if (!parent.hasTopLevelAwait) gatherReady(parent, ready);
  });
}

function executeAsync(module: ModuleRecord): void {
  function resumeParents(): void {
    if (module.status === 'evaluated') return;
    finish(module);
    const ready: ModuleRecord[] = [];
    gatherReady(module, ready);
    sort(ready, (a: ModuleRecord, b: ModuleRecord) => a.asyncOrder - b.asyncOrder);
    each(ready, (parent) => {
      if (parent.status === 'evaluated') return;
      if (parent.hasTopLevelAwait) return executeAsync(parent);
      try {
        parent.execute();
        finish(parent);
      } catch (thrown) {
        fail(parent, thrown);
      }
    });
  }
  when(module.execute() as Promise<unknown>, resumeParents, (thrown) => fail(module, thrown));
}

/** Depth first. `stack` holds the modules whose cycle is not yet closed. Returns the next free index. */
function visit(module: ModuleRecord, stack: ModuleRecord[], firstIndex: number): number {
  if (module.failure) throw module.failure.thrown;
  if (module.status !== 'linked') return firstIndex;
  let index = firstIndex + 1;
  module.status = 'evaluating';
  module.ancestorIndex = firstIndex;
  append(stack, module);

  each(module.requests, ({ module: required }) => {
    index = visit(required, stack, index);
    const isInCycle = required.status === 'evaluating';
    const awaited = isInCycle ? required : (required.cycleRoot as ModuleRecord);
    if (isInCycle) module.ancestorIndex = min(module.ancestorIndex, required.ancestorIndex);
    if (awaited.failure) throw awaited.failure.thrown;
    if (awaited.asyncOrder === 0) return;
    module.pendingDependencies++;
    append(awaited.asyncParents, module);
  });

  if (module.pendingDependencies === 0 && !module.hasTopLevelAwait) module.execute();
  else {
    module.asyncOrder = ++lastAsyncOrder;
    if (module.pendingDependencies === 0) executeAsync(module);
  }

  for (let member; module.ancestorIndex === firstIndex && member !== module; stack.length--) {
    member = stack[stack.length - 1] as ModuleRecord;
    member.status = member.asyncOrder === 0 ? 'evaluated' : 'evaluating-async';
    member.cycleRoot = module;
  }
  return index;
}

export function evaluate(asked: ModuleRecord): Promise<void> {
  const module = asked.cycleRoot ?? asked;
  if (module.completion) return module.completion.promise;
  let resolve!: () => void;
  let reject!: (thrown: unknown) => void;
  const promise = new Promise<void>((fulfil, refuse) => {
    resolve = fulfil;
    reject = refuse;
  });
  module.completion = { promise, resolve, reject };
  const stack: ModuleRecord[] = [];
  try {
    visit(module, stack, 0);
    if (module.asyncOrder === 0) resolve();
  } catch (thrown) {
    each(stack, (member) => {
      member.status = 'evaluated';
      member.failure = { thrown };
    });
    reject(thrown);
  }
  return promise;
}
