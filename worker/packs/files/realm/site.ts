// Finds a lesson's files by their addresses.
import { LIMITS } from '../../../protocol/limits.ts';
import { pathAt, spellingsOf } from '../../../protocol/site.ts';
import { SafeMap, each, enumerableKeys, hasOwn, realm, when } from '../../../realm/intrinsics.ts';
import type { PackServices } from '../../../realm/run/packServices.ts';
import type { Located, Site, SiteFile } from '../../../realm/site.ts';
import type { FilesMessage, Listed, Reply, SiteData } from '../wire.ts';
import { missingMessage } from './missing.ts';

const NativeUrl = URL;
const NativeBlob = Blob;

export function siteOf(
  { byPath, base: pageUrl, hostUrl }: SiteData,
  { runErrand, warn }: PackServices,
  tell: (message: FilesMessage) => void,
): Site {
  const paths = enumerableKeys(byPath);
  const byName = new SafeMap<string, Listed>();
  each(paths, (path) => byName.set((byPath[path] as Listed).name, byPath[path] as Listed));
  const arrived = new SafeMap<string, SiteFile>();
  const missing = new SafeMap<string, true>();

  // A page may have a `<base>`.
  const defaultBase = (): string => (realm.document as { baseURI: string } | undefined)?.baseURI ?? pageUrl;

  function locate(address: string, base = defaultBase()): Located | undefined {
    const url = NativeUrl.canParse(address, base) ? new NativeUrl(address, base).href : '';
    const path = pathAt(url);
    if (path === undefined) return undefined;
    const found = spellingsOf(path).find((spelling) => hasOwn(byPath, spelling));
    if (found !== undefined) return { url, path, name: (byPath[found] as Listed).name };
    const elsewhere = hostUrl ? new NativeUrl(address, hostUrl).href : url;
    return elsewhere === url ? { url, path } : { url, path, elsewhere };
  }

  function atHand(name: string): SiteFile | undefined {
    const { text, type } = byName.get(name) ?? {};
    if (text !== undefined && !arrived.has(name))
      arrived.set(name, { blob: new NativeBlob([text], { type }), text, isAsset: false });
    return arrived.get(name);
  }

  function read(name: string): Promise<SiteFile> {
    const reply = runErrand((id) => tell({ type: 'read', id, name })) as Promise<Reply>;
    return when(
      reply,
      (asset) => {
        if (asset && !arrived.has(name)) arrived.set(name, { ...asset, isAsset: true });
        return atHand(name);
      },
      (error) => {
        warn((error as Error).message);
        throw error;
      },
    ) as Promise<SiteFile>;
  }

  function noteMissing({ path }: Located): void {
    if (missing.has(path) || missing.size >= LIMITS.missingFiles) return;
    missing.set(path, true);
    tell({ type: 'missing', path });
    warn(missingMessage(path, paths));
  }

  return { locate, atHand, read, noteMissing };
}
