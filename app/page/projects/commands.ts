// What the reader can do in the list of projects.
import { EMPTY, projectFragment } from '../address.ts';
import { idsOf } from '../assets/asset.ts';
import type { Playground } from '../playground.ts';
import { NEW_NAME } from './names.ts';
import type { Project } from './stored.ts';

export const openProject = (playground: Playground, project: Project): Promise<void> =>
  playground.go(projectFragment(project));

export async function newProject(playground: Playground): Promise<void> {
  await openProject(playground, playground.shelf.add({ name: NEW_NAME, workspace: EMPTY, start: null }));
  playground.model.code.set({ jump: {} });
}

export function duplicateProject(playground: Playground, { name, workspace, start }: Project): Promise<void> {
  return openProject(playground, playground.shelf.add({ name: `Copy of ${name}`, workspace, start }));
}

/** It stays among the removed ones. */
export async function deleteProject(playground: Playground, { id }: Project): Promise<void> {
  playground.changeProject(id, { isRemoved: true });
  if (playground.get().project?.id === id) await playground.go('');
}

export function restoreProject(playground: Playground, project: Project): Promise<void> {
  playground.changeProject(project.id, { isRemoved: false });
  return openProject(playground, { ...project, isRemoved: false });
}

export async function eraseProject(playground: Playground, { id, name, workspace }: Project): Promise<void> {
  const { shelf, assetStore } = playground;
  if (!confirm(`Delete “${name}” for good? This cannot be undone.`)) return;
  shelf.erase(id);
  if (playground.get().project?.id === id) await playground.go('');
  // Its copies share its assets, and another tab may just have made one.
  shelf.refresh();
  const used = new Set(shelf.get().projects.flatMap((other) => idsOf(other.workspace.assets)));
  await assetStore.erase(idsOf(workspace.assets).filter((asset) => !used.has(asset)));
}
