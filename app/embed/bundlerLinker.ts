// Runs modules that have travelled through a bundler as text. It gets them into the browser as blobs.

export interface TextModule {
  source: string;
  /** The files that it imports statically. Each name stands in the source where its address belongs. */
  imports: string[];
}

interface Linked {
  playpenLink?(linker: Linker): void;
}

export interface Linker {
  addressOf(name: string): Promise<string>;
  load(name: string): Promise<unknown>;
}

export default function createLinker(
  files: Record<string, () => Promise<{ default: TextModule }>>,
  importAddress: (address: string) => Promise<Linked>,
): Linker {
  const addresses = new Map<string, Promise<string>>();
  const read = async (name: string): Promise<TextModule> =>
    (await (files[name] as (typeof files)[string])()).default;

  async function makeBlob(name: string): Promise<string> {
    const { source, imports } = await read(name);
    const resolved = await Promise.all(imports.map(addressOf));
    const text = imports.reduce(
      (code, file, at) => code.replaceAll(`./${file}`, resolved[at] as string),
      source,
    );
    return URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
  }

  function addressOf(name: string): Promise<string> {
    const address = addresses.get(name) ?? makeBlob(name);
    addresses.set(name, address);
    address.catch(() => addresses.delete(name));
    return address;
  }

  async function load(name: string): Promise<unknown> {
    const module = await importAddress(await addressOf(name));
    module.playpenLink?.(linker);
    await Promise.all((await read(name)).imports.map(load));
    return module;
  }

  const linker = { addressOf, load };
  return linker;
}
