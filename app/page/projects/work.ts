// A workspace, with what only the reader's own browser can hold.
import { type Workspace, readWorkspace, sameWorkspace } from '../../playpen/share/workspace.ts';
import { type Assets, readAssets, sameAssets } from '../assets/asset.ts';

export interface Work extends Workspace {
  assets?: Assets | undefined;
  /** Whether the code's own `localStorage` lasts from run to run. */
  keepsStorage?: boolean | undefined;
}

export const sameWork = (a: Work, b: Work): boolean =>
  sameWorkspace(a, b) && sameAssets(a.assets, b.assets) && !a.keepsStorage === !b.keepsStorage;

export function readWork(stored: Record<string, unknown>): Work | null {
  const workspace = readWorkspace(stored);
  return (
    workspace && {
      ...workspace,
      ...(stored.assets !== undefined && { assets: readAssets(stored.assets) }),
      ...(stored.keepsStorage === true && { keepsStorage: true }),
    }
  );
}
