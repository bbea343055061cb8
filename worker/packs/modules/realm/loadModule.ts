// Gives a module's record its exports: from compiled source, from JSON, or by the engine's own `import`.
import type { Fetched } from '../../../protocol/messages.ts';
import {
  type Bag,
  Function,
  Promise,
  SafeMap,
  define,
  each,
  enumerableKeys,
  hasOwn,
} from '../../../realm/intrinsics.ts';
import type { PackServices } from '../../../realm/run/packServices.ts';
import type { Attributes } from '../resolve.ts';
import type { LoaderData, ModuleSource, ModulesMessage } from '../wire.ts';
import type { ModuleRecord } from './record.ts';

const parseJson = JSON.parse;
const ERRORS: Bag = { SyntaxError, TypeError, RangeError };

/** The second form is built only when needed, since an engine without import attributes cannot even parse it. */
function importNatively(url: string, attributes: Attributes): Promise<unknown> {
  if (attributes.type === undefined) return import(/* @vite-ignore */ url);
  return Function(
    'url',
    'options',
    'return import(url, options)',
  )(url, { with: attributes }) as Promise<unknown>;
}

export function exportAll(record: ModuleRecord, from: Bag): void {
  each(enumerableKeys(from), (name) => record.exports.set(name, { read: () => from[name] }));
}

export class ModuleLoading {
  readonly #services: PackServices;
  readonly #data: LoaderData;
  readonly #tell: (message: ModulesMessage) => void;
  /** The record of the module that is declaring itself at this instant. */
  declaring: ModuleRecord | undefined;
  /** The addresses that the host has fetched. It may have what those import, too. */
  readonly #fromHost = new SafeMap<string, true>();

  constructor(services: PackServices, data: LoaderData, tell: (message: ModulesMessage) => void) {
    this.#services = services;
    this.#data = data;
    this.#tell = tell;
  }

  /** Without a stack, so that it is located at the site. */
  failAt(site: number, error: Error): never {
    define(error, 'stack', `${error.name}: ${error.message}\n`);
    throw this.#services.hooks.thrown(site, error);
  }

  loadFile(file: string, into: ModuleRecord, site: number): Promise<unknown> | void {
    const { sources } = this.#data;
    if (hasOwn(sources, file)) return this.#declare(sources[file] as ModuleSource, into, site);
    return this.#loadLateFile(file, into, site);
  }

  async loadUrl(
    { url, isListed }: { url: string; isListed: boolean },
    attributes: Attributes,
    from: string,
    into: ModuleRecord,
    site: number,
  ): Promise<void> {
    const mayBeOwn = this.#data.ownImports.includes(url) || this.#fromHost.has(from);
    const source = mayBeOwn ? await this.#ask<ModuleSource | null>('source', url) : null;
    if (source) {
      this.#fromHost.set(url, true);
      return void (await this.#declare(source, into, site));
    }
    if (!isListed) this.#services.send({ type: 'blocked', url });
    try {
      exportAll(into, (await this.#services.holdUntilSettled(importNatively(url, attributes))) as Bag);
    } catch (error) {
      if (!(error instanceof TypeError)) throw this.#services.hooks.thrown(site, error);
      const fetched = await this.#ask<Fetched>('cause', url);
      const message = 'problem' in fetched ? fetched.problem : `Could not import ${url}: ${error.message}`;
      this.failAt(site, new TypeError(message));
    }
  }

  async #loadLateFile(file: string, into: ModuleRecord, site: number): Promise<void> {
    await this.#declare(await this.#ask<ModuleSource>('source', file), into, site);
  }

  #ask<Reply>(type: ModulesMessage['type'], name: string): Promise<Reply> {
    return this.#services.runErrand((id) => this.#tell({ type, id, name })) as Promise<Reply>;
  }

  #declare(source: ModuleSource, into: ModuleRecord, site: number): Promise<unknown> | void {
    if ('problem' in source) {
      const Refusal = (ERRORS[source.problem.name] ?? ERRORS.SyntaxError) as ErrorConstructor;
      this.failAt(source.site ?? site, new Refusal(source.problem.message));
    }
    if ('json' in source) return exportAll(into, { default: parseJson(source.json) });
    return new Promise((onEnd, onThrow) => {
      this.declaring = into;
      this.#services.execute(source, { isolated: true, onEnd: () => onEnd(null), onThrow });
      this.declaring = undefined;
    });
  }
}
