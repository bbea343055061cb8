// Loads a graph of modules inside the realm, then links it, and only then evaluates it.
import {
  type Bag,
  SafeMap,
  SafeWeakMap,
  String,
  append,
  bare,
  defineProperty,
  each,
} from '../../../realm/intrinsics.ts';
import type { Extension } from '../../../realm/run/packServices.ts';
import { type Attributes, baseOf, isRelative, refusalOf, resolve } from '../resolve.ts';
import type { LoaderData, ModuleHooks, ModulesMessage } from '../wire.ts';
import type { ImportHooks } from '../../../wire/hooks.ts';
import { evaluate } from './evaluate.ts';
import { link } from './link.ts';
import { ModuleLoading, exportAll } from './loadModule.ts';
import { type ImportRequest, type ModuleRecord, newRecord } from './record.ts';

/** A module's compiled code: it declares its imports and exports, yields, and then runs. */
type Body = (self: object) => { next(): unknown };

const loader: Extension<LoaderData, ImportHooks & ModuleHooks, ModulesMessage> = (services, data, tell) => {
  const { hooks } = services;
  const records = new SafeMap<string, ModuleRecord>();
  const owners = new SafeWeakMap<Bag, ModuleRecord>();
  /** Of the sources that are no files, and so cannot be imported: the latest of each name. */
  const roots = new SafeMap<string, ModuleRecord>();

  const loading = new ModuleLoading(services, data, tell);
  const failAt = (site: number, error: Error): never => loading.failAt(site, error);
  const resolveFrom = (specifier: string, from: string): ReturnType<typeof resolve> =>
    resolve(specifier, from, data);

  /** As `import.meta.resolve`, which does not ask whether a file is there. */
  function addressOf(specifier: string, from: string): string {
    const found = resolveFrom(specifier, from);
    if ('url' in found) return found.url;
    if ('problem' in found && !isRelative(specifier)) throw new TypeError(found.problem);
    return new URL(
      'file' in found && !isRelative(specifier) ? baseOf(found.file, data) : specifier,
      baseOf(from, data),
    ).href;
  }

  /** The record is there at once, so that code can hold its namespace before that is filled. */
  function recordFor(specifier: string, attributes: Attributes, from: string): ModuleRecord {
    const found = resolveFrom(specifier, from);
    const key =
      'file' in found
        ? found.file
        : `${'url' in found ? found.url : `${from} ${specifier}`} ${attributes.type}`;
    const known = records.get(key);
    if (known) return known;
    const record = newRecord();
    async function start(site: number): Promise<void> {
      if ('file' in found) await loading.loadFile(found.file, record, site);
      else if ('url' in found) {
        await loading.loadUrl(found, attributes, from, record, site);
      } else if (from === 'checks') exportAll(record, hooks.provide(specifier) as Bag);
      else failAt(site, new TypeError(found.problem));
    }
    let started: Promise<void> | undefined;
    record.load = (site) => (started ??= start(site));
    records.set(key, record);
    owners.set(record.namespace.bindings, record);
    services.aliasProxy(record.namespace.exotic, record.namespace.bindings);
    return record;
  }

  async function run(root: ModuleRecord, rootSite: number, isPageScript = false): Promise<void> {
    const seen = new SafeMap<ModuleRecord, number>().set(root, rootSite);
    const graph = [root];
    for (let at = 0; at < graph.length; at++) {
      const module = graph[at] as ModuleRecord;
      await module.load(seen.get(module) as number);
      each(module.requests, ({ module: required, site }) => {
        if (seen.has(required)) return;
        seen.set(required, site);
        append(graph, required);
      });
    }
    link(graph, {
      trustGetter: services.trustGetter,
      refuse: ({ site, specifier }, problem) =>
        failAt(site, new SyntaxError(`The module '${specifier}' ${problem}`)),
    });
    // A page's module that awaits holds up nothing else.
    if (isPageScript && graph.some(({ hasTopLevelAwait }) => hasTopLevelAwait)) hooks.detach();
    await evaluate(root);
  }

  hooks.importUrl = (url) => run(recordFor(url, {}, ''), 0);
  hooks.exportsOf = (name) => roots.get(name)?.namespace.bindings ?? {};
  hooks.module = (name) => {
    const file = loading.declaring;
    loading.declaring = undefined;
    const record = file ?? newRecord();
    /** Two names for one variable are one binding, which `export *` may bring twice. */
    const reads = new SafeMap<string, () => unknown>();
    const self = {
      meta: bare({
        url: baseOf(name, data),
        resolve: (specifier: unknown) => addressOf(String(specifier), name),
      }),
      namespaceOf: (bindings: Bag): unknown => owners.get(bindings)?.namespace.exotic,
      nameDefault: (anonymous: object): unknown =>
        defineProperty(anonymous, 'name', bare({ value: 'default' })),
      export(exported: string, read: () => unknown, local: string): void {
        if (!reads.has(local)) reads.set(local, read);
        record.exports.set(exported, { read: reads.get(local) as typeof read });
      },
      reexport(exported: string, namespace: Bag, imported: string): void {
        record.exports.set(exported, {
          read: null,
          from: owners.get(namespace) as ModuleRecord,
          name: imported,
        });
      },
      link(
        site: number,
        specifier: string,
        attributes: Attributes,
        names: string[],
        reexportsAll: boolean,
      ): Bag {
        const module = recordFor(specifier, attributes, name);
        append<ImportRequest>(record.requests, { site, specifier, module, names, reexportsAll });
        return module.namespace.bindings;
      },
      importer:
        (site: number) =>
        async (specifier: unknown, options?: { with?: Attributes }): Promise<Bag> => {
          const attributes = { ...options?.with };
          const refusal = refusalOf(attributes, resolveFrom(String(specifier), name));
          if (refusal) failAt(site, refusal);
          const module = recordFor(String(specifier), attributes, name);
          await run(module, site);
          return module.namespace.exotic;
        },
      driver:
        (hasTopLevelAwait: boolean) =>
        async (body: Body): Promise<void> => {
          const generator = body(self);
          record.hasTopLevelAwait = hasTopLevelAwait;
          record.execute = () => generator.next();
          await generator.next();
          if (file) return;
          roots.set(name, record);
          await run(record, 0, name === data.pageFile);
        },
    };
    return self;
  };
};

export default loader;
