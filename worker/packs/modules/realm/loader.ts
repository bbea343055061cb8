// Loads a graph of modules inside the realm, then links it, and only then evaluates it.
import {
  type Bag,
  Function,
  Promise,
  SafeMap,
  SafeWeakMap,
  String,
  append,
  bare,
  define,
  defineProperty,
  each,
  enumerableKeys,
  hasOwn,
  when,
} from '../../../realm/intrinsics.ts';
import type { Extension } from '../../../realm/run/packServices.ts';
import { type Attributes, isRelative, refusalOf, resolve, urlOf } from '../resolve.ts';
import type { LoaderData, ModuleHooks } from '../wire.ts';
import type { ImportHooks } from '../../../wire/hooks.ts';
import { evaluate } from './evaluate.ts';
import { link } from './link.ts';
import { type ImportRequest, type ModuleRecord, newRecord } from './record.ts';

/** A module's compiled code: it declares its imports and exports, yields, and then runs. */
type Body = (self: object) => { next(): unknown };

const parseJson = JSON.parse;

/** The second form is built only when needed, since an engine without import attributes cannot even parse it. */
function importNatively(url: string, attributes: Attributes): Promise<unknown> {
  if (attributes.type === undefined) return import(/* @vite-ignore */ url);
  return Function(
    'url',
    'options',
    'return import(url, options)',
  )(url, { with: attributes }) as Promise<unknown>;
}

const loader: Extension<LoaderData, ImportHooks & ModuleHooks> = (services, data) => {
  const { hooks } = services;
  const records = new SafeMap<string, ModuleRecord>();
  const owners = new SafeWeakMap<Bag, ModuleRecord>();
  /** Of the sources that are no files, and so cannot be imported: the latest of each name. */
  const roots = new SafeMap<string, ModuleRecord>();

  /** Without a stack, so that it is located at the import. */
  function failAt(site: number, error: Error): never {
    define(error, 'stack', `${error.name}: ${error.message}\n`);
    throw hooks.thrown(site, error);
  }

  function exportAll(record: ModuleRecord, from: Bag): void {
    each(enumerableKeys(from), (name) => record.exports.set(name, { read: () => from[name] }));
  }

  function declareFile(file: string, into: ModuleRecord, site: number): Promise<unknown> | void {
    const compiled = data.sources[file] as LoaderData['sources'][string];
    if ('problem' in compiled) failAt(site, new SyntaxError(compiled.problem));
    if ('json' in compiled) return exportAll(into, { default: parseJson(compiled.json) });
    return new Promise((onEnd, onThrow) =>
      services.execute(compiled, { isolated: true, onEnd: () => onEnd(null), onThrow }),
    );
  }

  function fetchModule(
    url: string,
    attributes: Attributes,
    into: ModuleRecord,
    site: number,
  ): Promise<unknown> {
    return when(
      services.holdUntilSettled(importNatively(url, attributes)) as Promise<Bag>,
      (remote) => exportAll(into, remote),
      (error) => {
        if (!(error instanceof TypeError)) throw hooks.thrown(site, error);
        failAt(site, new TypeError(`Could not import ${url}: ${error.message}`));
      },
    );
  }

  const resolveFrom = (specifier: string, from: string): ReturnType<typeof resolve> =>
    resolve(specifier, hasOwn(data.sources, from) ? from : undefined, data);

  /** As `import.meta.resolve`, which does not ask whether a file is there. */
  function addressOf(specifier: string, from: string): string {
    const found = resolveFrom(specifier, from);
    if ('url' in found) return found.url;
    if ('problem' in found && !isRelative(specifier)) throw new TypeError(found.problem);
    return urlOf(specifier, hasOwn(data.sources, from) ? from : '');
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
      if ('file' in found) await declareFile(found.file, record, site);
      else if ('url' in found) {
        if (!found.isListed) services.send({ type: 'blocked', url: found.url });
        await fetchModule(found.url, attributes, record, site);
      } else if (from === 'checks') exportAll(record, hooks.provide(specifier) as Bag);
      else failAt(site, new TypeError(found.problem));
    }
    let loading: Promise<void> | undefined;
    record.load = (site) => (loading ??= start(site));
    records.set(key, record);
    owners.set(record.namespace.bindings, record);
    services.aliasProxy(record.namespace.exotic, record.namespace.bindings);
    return record;
  }

  async function run(root: ModuleRecord, rootSite: number): Promise<void> {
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
    await evaluate(root);
  }

  hooks.exportsOf = (name) => roots.get(name)?.namespace.bindings ?? {};
  hooks.module = (name) => {
    const file = hasOwn(data.sources, name) ? records.get(name) : undefined;
    const record = file ?? newRecord();
    /** Two names for one variable are one binding, which `export *` may bring twice. */
    const reads = new SafeMap<string, () => unknown>();
    const self = {
      meta: bare({
        url: urlOf(name || 'snippet.js'),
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
          await run(record, 0);
        },
    };
    return self;
  };
};

export default loader;
