// A picture, a sound, a font: a project's file that has no tab.

/** A project holds only this. Its bytes never change, so copies of the project share them. */
export interface Asset {
  id: string;
  type: string;
  size: number;
}

/** By name, as in `./img/cat.png`. */
export type Assets = Record<string, Asset>;

export const MAX_ASSETS = 500;

export const idsOf = (assets: Assets = {}): string[] => Object.values(assets).map(({ id }) => id);

export const sizeOfAll = (assets: Assets): number =>
  Object.values(assets).reduce((sum, { size }) => sum + size, 0);

export const sameAssets = (a: Assets = {}, b: Assets = {}): boolean =>
  Object.keys({ ...a, ...b }).every((name) => a[name]?.id === b[name]?.id);

export function readAssets(data: unknown): Assets {
  const entries = Object.entries(Object(data) as object).flatMap(([name, asset]) => {
    const { id, type, size } = Object(asset) as Record<string, unknown>;
    const isAsset = name.startsWith('./') && typeof id === 'string' && typeof type === 'string';
    return isAsset ? [[name, { id, type, size: Number(size) || 0 }] as const] : [];
  });
  return Object.fromEntries(entries);
}

export function sizeText(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  const kilobytes = Math.round(bytes / 1024);
  return kilobytes < 1024 ? `${kilobytes} KB` : `${Number((bytes / 1024 ** 2).toFixed(1))} MB`;
}
