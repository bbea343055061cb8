import * as acorn from 'acorn';
import * as eslintScope from 'eslint-scope';
import MagicString from 'magic-string';
import { PACK_NAMES, type PackName } from '../protocol/packs.ts';
import { Libraries } from './libraries.ts';
import type { Pack } from './pack.ts';

/** A pack's script has no copy of these, and finds them under this name; see `build/sandboxScripts.ts`. */
const fromFrame = { acorn, eslintScope, MagicString };

/** What the host has sent to this frame. */
export class InstalledPacks {
  readonly libraries = new Libraries();
  readonly #packs = new Map<PackName, Pack<unknown>>();

  /** In the order of `PACKS`, so that nothing depends on which arrived first. */
  get all(): [PackName, Pack<unknown>][] {
    return [...this.#packs].sort(([a], [b]) => PACK_NAMES.indexOf(a) - PACK_NAMES.indexOf(b));
  }

  install(name: PackName, source: string): void {
    this.#packs.set(name, Function('fromFrame', `${source};return exported`)(fromFrame) as Pack<unknown>);
  }
}
