// Answers one run's requests for assets and modules. The sandbox only picks from a list: no address of its own is ever fetched.
import { withoutDot } from '../../../worker/protocol/site.ts';
import { LIMITS } from '../../../worker/protocol/limits.ts';
import type { Fetched } from '../../../worker/protocol/messages.ts';
import { lazy } from '../loading/lazy.ts';
import { Unreachable, download, inMegabytes } from './download.ts';

const loadLexer = lazy('its reader of modules', () => import('./relativeImports.ts'));

export class Supplier {
  readonly #assets: Map<string, string>;
  /** Those in `imports`, and what the author's own among them import. */
  readonly #modules: Set<string>;
  readonly #sizes = new Map<string, number>();

  constructor(assets: Map<string, string>, imports: string[]) {
    this.#assets = assets;
    this.#modules = new Set(imports.filter((url) => !url.endsWith('/')));
  }

  /** What is on no list is left to the sandbox, and so to its policy. */
  async supply(name: string): Promise<Fetched> {
    const asset = this.#assets.get(name);
    try {
      if (asset !== undefined) return await this.#asset(name, asset);
      return this.#modules.has(name) ? await this.#module(name) : { isOpen: true };
    } catch (error) {
      if (asset === undefined && error instanceof Unreachable) return { isOpen: true };
      const failure = asset === undefined ? `import ${name}` : `load ${withoutDot(name)}`;
      return { problem: `Could not ${failure}: ${(error as Error).message}` };
    }
  }

  async #asset(name: string, url: string): Promise<Fetched> {
    const used = [...this.#sizes.values()].reduce((sum, size) => sum + size, 0);
    if (used > LIMITS.allAssetBytes && !this.#sizes.has(name))
      throw new Error(`this run's assets are past the limit of ${inMegabytes(LIMITS.allAssetBytes)}`);
    const { blob } = await download(url);
    this.#sizes.set(name, blob.size);
    return { blob };
  }

  async #module(url: string): Promise<Fetched> {
    const { blob, isOpen } = await download(url);
    if (isOpen || new URL(url).origin !== location.origin) return { isOpen: true };
    // A site's "not found" page may come with the status 200.
    if (!blob.type.includes('script') && !blob.type.includes('json'))
      throw new Error(`it is served as ${blob.type || 'no type'}, and not as JavaScript`);
    const [{ relativeImportsIn }, text] = await Promise.all([loadLexer(), blob.text()]);
    for (const specifier of relativeImportsIn(text)) {
      const imported = new URL(specifier, url);
      if (imported.origin === location.origin) this.#modules.add(imported.href);
    }
    return { blob };
  }
}
