// Runs a suite inside the realm, in the learner's scope, once their code has run.
import type { Extension } from '../../../realm/run/packServices.ts';
import type { ImportHooks } from '../../../wire/hooks.ts';
import { SUITE_NAMES } from '../names.ts';
import type { ChecksData, ChecksMessage } from '../wire.ts';
import { framework, modulesFor } from './imports.ts';
import { report, runTests } from './runTests.ts';

const checks: Extension<ChecksData, Partial<ImportHooks>, ChecksMessage> = (
  lent,
  { compiled, topLevel, planned, assertScript },
  tell,
) => {
  const services = { ...lent, tell };
  let solution: object = {};
  const { provide, require } = modulesFor(() => solution, assertScript);
  services.hooks.provide = provide;

  services.on('afterSources', () => {
    const endings = [services.hold(), services.noteWaiting()];
    const release = (): void => endings.forEach((end) => end());
    const read = services.scope();
    const exported = services.hooks.exportsOf?.('') ?? {};
    const declared = Object.fromEntries(
      topLevel.map((name) => [name, { get: () => read(name), enumerable: true }]),
    );
    solution = Object.create(null, {
      ...declared,
      ...Object.getOwnPropertyDescriptors(exported),
    }) as object;
    const failAll = (thrown: unknown): void => {
      const names = planned.length > 0 ? planned : ['Checks'];
      services.tell({ type: 'plan', names, skipped: [] });
      names.forEach((name, index) => report(services, index, name, { thrown }));
      release();
    };
    const scope = { ...framework, require, global: globalThis };
    services.execute(compiled, {
      extras: SUITE_NAMES.map((name) => scope[name]),
      onEnd: () => void runTests(services).then(release, failAll),
      onThrow: failAll,
    });
  });
};

export default checks;
