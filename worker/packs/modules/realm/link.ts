// Finds the binding behind every import, and fills the namespaces, before any module runs.
import { SafeMap, append, bare, defineProperty, each, uncurry } from '../../../realm/intrinsics.ts';
import type { ImportRequest, ModuleRecord } from './record.ts';

type Read = () => unknown;
/** Null for a name that is not there. */
type Resolved = Read | 'ambiguous' | null;

const sort = uncurry(Array.prototype.sort);

function resolveExport(
  module: ModuleRecord,
  name: string,
  asked: { module: ModuleRecord; name: string }[],
): Resolved {
  for (let at = 0; at < asked.length; at++)
    if (asked[at]?.module === module && asked[at]?.name === name) return null;
  append(asked, { module, name });
  const own = module.exports.get(name);
  if (own) return own.read === null ? resolveExport(own.from, own.name, asked) : own.read;
  let found: Resolved = null;
  each(module.requests, (request) => {
    const next =
      request.reexportsAll && name !== 'default' ? resolveExport(request.module, name, asked) : null;
    if (next) found = found && found !== next ? 'ambiguous' : next;
  });
  return found;
}

function exportedNames(root: ModuleRecord): string[] {
  const modules = new SafeMap<ModuleRecord, true>().set(root, true);
  const names = new SafeMap<string, true>();
  modules.forEach((_, module) => {
    module.exports.forEach((__, name) => names.set(name, true));
    each(module.requests, (request) => request.reexportsAll && modules.set(request.module, true));
  });
  const listed: string[] = [];
  names.forEach((_, name) => append(listed, name));
  return sort(listed) as string[];
}

interface Linker {
  trustGetter(read: Read): Read;
  refuse(request: ImportRequest, problem: string): never;
}

/** Links all of `modules`, or throws and links none. */
export function link(modules: ModuleRecord[], { trustGetter, refuse }: Linker): void {
  each(modules, ({ requests }) =>
    each(requests, (request) =>
      each(request.names, (name) => {
        const found = resolveExport(request.module, name, []);
        if (found === null) refuse(request, `has no export named '${name}'`);
        if (found === 'ambiguous')
          refuse(request, `gets different exports named '${name}' from its "export *" lines`);
      }),
    ),
  );
  each(modules, (module) => {
    if (module.status !== 'unlinked') return;
    module.status = 'linked';
    each(exportedNames(module), (name) => {
      const read = resolveExport(module, name, []);
      if (typeof read !== 'function') return;
      const set = (): never => {
        throw new TypeError(`Assignment to the import '${name}', which only its own module can change.`);
      };
      defineProperty(
        module.namespace.bindings,
        name,
        bare({ get: trustGetter(read), set, enumerable: true }),
      );
    });
    module.namespace.seal();
  });
}
