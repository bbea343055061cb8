// Links and evaluates modules inside the realm.
import {
  type Bag,
  Promise,
  SafeMap,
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
import type { CompiledSource } from '../../../wire/messages.ts';
import { resolve } from '../resolve.ts';
import type { LoaderData, SharedModuleHooks } from '../wire.ts';

interface Module {
  namespace: Bag;
  evaluated: Promise<unknown> | null;
  /** The module that first asked for it, by which a cycle is seen. */
  importer: Module | null;
}

interface Request {
  site: number;
  specifier: string;
  names: string[];
  reexportsAll: boolean;
}

const loader: Extension<LoaderData, SharedModuleHooks & { module(name: string): object }> = (
  services,
  data,
) => {
  const modules = new SafeMap<string, Module>();
  const { hooks } = services;

  function moduleFor(key: string): Module {
    const known = modules.get(key);
    if (known) return known;
    const namespace = bare<Bag>({});
    define(namespace, Symbol.toStringTag, 'Module');
    modules.set(key, { namespace, evaluated: null, importer: null });
    return moduleFor(key);
  }

  function bind(namespace: Bag, name: string, get: () => unknown): void {
    const set = (): never => {
      throw new TypeError(`Assignment to the import '${name}', which only its own module can change.`);
    };
    defineProperty(
      namespace,
      name,
      bare({ get: services.trustGetter(get), set, enumerable: true, configurable: true }),
    );
  }

  function bindAll(namespace: Bag, from: Bag, skip?: string): void {
    each(
      enumerableKeys(from),
      (name) => name !== skip && !hasOwn(namespace, name) && bind(namespace, name, () => from[name]),
    );
  }

  /** Without a stack, so that it is located at the import. */
  function failAt(site: number, error: Error): never {
    define(error, 'stack', `${error.name}: ${error.message}\n`);
    throw hooks.thrown(site, error);
  }

  function evaluateFile(file: string, site: number): Promise<unknown> {
    const compiled = data.sources[file] as CompiledSource | string;
    if (typeof compiled === 'string') failAt(site, new SyntaxError(compiled));
    return new Promise((onEnd, onThrow) =>
      services.execute(compiled, { isolated: true, onEnd: () => onEnd(null), onThrow }),
    );
  }

  function fetchModule(url: string, into: Module, site: number): Promise<unknown> {
    const loading = services.holdUntilSettled(import(/* @vite-ignore */ url)) as Promise<Bag>;
    return when(
      loading,
      (remote) => bindAll(into.namespace, remote),
      (error) => {
        if (!(error instanceof TypeError)) throw hooks.thrown(site, error);
        failAt(site, new TypeError(`Could not import ${url}: ${error.message}`));
      },
    );
  }

  /** The module is there at once, so that a cycle can link to it; `evaluate` fills it. */
  function find(
    specifier: string,
    from: string,
    site: number,
  ): { module: Module; evaluate(importer: Module | null): Promise<unknown> | null } {
    const found = resolve(specifier, hasOwn(data.sources, from) ? from : undefined, data);
    const module = moduleFor(
      'file' in found ? found.file : 'url' in found ? found.url : `${from} ${specifier}`,
    );
    function start(): Promise<unknown> | null {
      if ('file' in found) return evaluateFile(found.file, site);
      if ('url' in found) {
        if (!found.isListed) services.send({ type: 'blocked', url: found.url });
        return fetchModule(found.url, module, site);
      }
      if (from !== 'checks') failAt(site, new TypeError(found.problem));
      bindAll(module.namespace, hooks.provide(specifier) as Bag);
      return null;
    }
    return {
      module,
      evaluate(importer) {
        for (let above = importer; above; above = above.importer) if (above === module) return null;
        if (module.evaluated) return module.evaluated;
        module.importer = importer;
        return (module.evaluated = start());
      },
    };
  }

  hooks.exportsOf = (name: string): Bag => moduleFor(name).namespace;
  hooks.module = (name: string): object => {
    const self = moduleFor(name);
    const requests: Request[] = [];
    return {
      meta: bare({ url: `playpen:${name || './snippet'}` }),
      export: (exported: string, get: () => unknown): void => bind(self.namespace, exported, get),
      link(site: number, specifier: string, names: string[], reexportsAll: boolean): Bag {
        append(requests, { site, specifier, names, reexportsAll });
        return find(specifier, name, site).module.namespace;
      },
      async ready(): Promise<void> {
        for (let index = 0; index < requests.length; index++) {
          const { site, specifier, names, reexportsAll } = requests[index] as Request;
          const { module, evaluate } = find(specifier, name, site);
          const evaluation = evaluate(self);
          await evaluation;
          // Within a cycle the other module is unfinished, and a missing name may still come.
          each(evaluation ? names : [], (imported) => {
            if (!hasOwn(module.namespace, imported))
              failAt(site, new SyntaxError(`The module '${specifier}' has no export named '${imported}'`));
          });
          if (reexportsAll) bindAll(self.namespace, module.namespace, 'default');
        }
      },
      importer:
        (site: number) =>
        async (specifier: unknown): Promise<Bag> => {
          const { module, evaluate } = find(String(specifier), name, site);
          await null;
          await evaluate(null);
          return module.namespace;
        },
    };
  };
};

export default loader;
