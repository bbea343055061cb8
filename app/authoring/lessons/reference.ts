// What a fence names beside its Markdown file, and where that is. Sites, plugins and `playpen check` all ask here.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import type { Attributes } from '../fence.ts';
import { boundsOf } from './project.ts';

export interface Reference {
  /** The word on the fence. */
  kind: 'dir' | 'src' | 'imports' | 'assets';
  address: string;
  /** The Markdown file. */
  file: string;
}

const isElsewhere = (address: string): boolean => /^([a-z][a-z\d+.-]*:|[/\\])/i.test(address);

export const isPrivate = (name: string): boolean =>
  name === 'node_modules' || (name.startsWith('.') && name !== '..');

export function isWithin(folder: string, path: string): boolean {
  const inside = relative(folder, path);
  return !isAbsolute(inside) && inside.split(sep)[0] !== '..';
}

export const shownPath = (path: string): string => relative('.', path) || '.';

function decoded(address: string): string {
  try {
    return decodeURI(address);
  } catch {
    return address;
  }
}

/** `dir` and `src` are paths. The others are URLs. */
export function pathOf({ kind, address, file }: Reference): string {
  const isUrl = kind === 'imports' || kind === 'assets';
  return resolve(dirname(file), isUrl ? decoded(address.replace(/[?#].*/, '')) : address);
}

/** Throws, with the reason alone, for what is missing or may not be published. */
export function publishable(path: string, file: string): string {
  if (!existsSync(path)) throw new Error(`there is no ${shownPath(path)}`);
  const beside = dirname(resolve(file));
  const [real, bounds] = [realpathSync(path), realpathSync(boundsOf(file))];
  if (!isWithin(bounds, real)) throw new Error(`${shownPath(path)} leads outside the project, ${bounds}`);
  const steps = [relative(beside, path), relative(realpathSync(beside), real)];
  const hidden = steps.flatMap((way) => way.split(sep)).find(isPrivate);
  if (hidden) throw new Error(`${hidden} is never published`);
  return real;
}

/** The real path. Throws as `publishable` does. */
export function locate(reference: Reference): string {
  const { kind, address, file } = reference;
  if (address === '' || isElsewhere(address))
    throw new Error(
      `it must be a path from the Markdown file, such as ./${kind === 'dir' ? 'cart' : 'a.js'}`,
    );
  const path = pathOf(reference);
  if (isWithin(path, resolve(file)))
    throw new Error('it holds the lesson itself; give the files a folder of their own');
  return publishable(path, file);
}

function addressesIn(json = '{}'): string[] {
  try {
    return Object.values(JSON.parse(json) as object).filter((address) => typeof address === 'string');
  } catch {
    // The element reports it.
    return [];
  }
}

export const isFromRoot = (attributes: Attributes): boolean =>
  [attributes.imports, attributes.assets].flatMap(addressesIn).some((address) => /^\/(?!\/)/.test(address));

/** The relative addresses in `imports` and `assets`. An import that is not beside the file is left to start from the page. */
export function linksIn(attributes: Attributes, file: string): Reference[] {
  const named = (kind: 'imports' | 'assets'): Reference[] =>
    addressesIn(attributes[kind])
      .filter((address) => !isElsewhere(address))
      .map((address) => ({ kind, address, file }));
  const isBeside = (link: Reference): boolean => link.address.startsWith('.') && existsSync(pathOf(link));
  return [...named('imports').filter(isBeside), ...named('assets')];
}
