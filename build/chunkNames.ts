import type { Rolldown } from 'vite';
import { entryIn } from './sandboxScripts.ts';

/**
 * A file is named by its content, so a script that the element and the playground both carry is written once.
 * The sandbox's scripts are named after their folders: frame, dom, modules and so on.
 */
export function chunkFileNames({ name, facadeModuleId }: Rolldown.PreRenderedChunk): string {
  const entry = entryIn(facadeModuleId ?? '') ?? '';
  const [, folder] = /^worker\/(?:packs\/)?(\w+)\/(?:frame\/pack|main)\.ts$/.exec(entry) ?? [];
  return `${folder ?? name.replace(/\.ts$/, '')}-[hash].js`;
}
