// Makes the element's source of a snippet's fences, and of the files that they name.
import { ROLES } from '../../embed/markup/markup.ts';
import type { Authored, Part, Stored } from '../../embed/markup/source.ts';
import type { Attributes, Group } from '../fence.ts';
import { type AtRest, atRest } from './atRest.ts';
import { type Reference, isFromRoot, linksIn } from './reference.ts';

/** Where a page will find what its fences name. */
export interface Shelf {
  store(reference: Reference): Stored;
  /** A site publishes what `imports` and `assets` name too, and has a base. */
  isSite: boolean;
}

export interface Setting {
  shelf: Shelf;
  /** The Markdown file, if its processor says. */
  file: string | undefined;
}

export interface Snippet {
  /** Those to add to the fence's own. */
  attributes: Attributes;
  /** What the block shows, in place of the fence's text. */
  shown?: AtRest;
  /** Whether it has more than an element's children can say. */
  isLesson: boolean;
}

export function snippetOf<Block>(
  group: Group<Block>,
  textOf: (block: Block) => string,
  { shelf, file }: Setting,
): Snippet {
  const { attributes, start, src, dir } = group;
  function referTo(kind: Reference['kind'], address: string): Reference {
    if (file) return { kind, address, file };
    throw new Error(
      `Playpen cannot find ${kind}=${address}, since it was not told which file this Markdown is. Give remark a file with a path, or markdown-it { path } as its env.`,
    );
  }
  const stored = (kind: Reference['kind'], address?: string): Stored | undefined =>
    address === undefined ? undefined : shelf.store(referTo(kind, address));

  const parts = group.parts.map((part): Part => {
    const roles = ROLES.filter((role) => `data-${role}` in part.attributes);
    return {
      slot: part.attributes.slot as string,
      name: part.attributes['data-name'],
      text: part.src === undefined ? textOf(part.block) : '',
      src: stored('src', part.src),
      roles: roles.length > 0 ? roles : undefined,
    };
  });
  const links = (shelf.isSite && file ? linksIn(attributes, file) : []).map((link) => shelf.store(link));
  const more = {
    src: stored('src', src),
    folder: stored('dir', dir),
    links:
      links.length > 0
        ? Object.fromEntries(links.map(({ address, path = '' }) => [address, path]))
        : undefined,
    isUnderBase: (shelf.isSite && isFromRoot(attributes)) || undefined,
  };
  const isLesson = start !== 'script' || Object.values(more).some(Boolean) || parts.some((part) => part.src);
  const written = textOf(group.block);
  const main = src !== undefined || (dir !== undefined && written.trim() === '') ? '' : written;
  const source: Authored = { main, parts, ...(isLesson && { lesson: { start, ...more } }) };

  let shown: AtRest | undefined;
  if (src !== undefined) shown = atRest(referTo('src', src), attributes, start);
  else if (dir !== undefined && main === '') shown = atRest(referTo('dir', dir), attributes, start);
  const tabs = parts.filter(({ slot }) => ['html', 'css', 'file'].includes(slot));
  const shownTabs = tabs.filter(({ roles }) => !roles?.includes('hidden'));
  const hasTabs = shownTabs.length > 0 || (dir !== undefined && (shown?.hasTabs ?? true));
  const slotsTell = dir === undefined && shownTabs.length === tabs.length;
  return {
    attributes: {
      ...(!slotsTell && { 'data-tabs': String(hasTabs) }),
      'data-source': encodeURIComponent(JSON.stringify(source)),
    },
    shown,
    isLesson,
  };
}
