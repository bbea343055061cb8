// The reader's projects, and under them what was deleted or reset.
import { type ReactNode, useRef, useState, useSyncExternalStore } from 'react';
import { ListDialog } from '../ListDialog.tsx';
import type { Playground } from '../playground.ts';
import { newProject } from './commands.ts';
import { ProjectRow } from './ProjectRow.tsx';
import type { Project } from './stored.ts';

export function ProjectList({ playground, onClose }: { playground: Playground; onClose(): void }): ReactNode {
  const { projects } = useSyncExternalStore(playground.shelf.subscribe, playground.shelf.get);
  const openId = useSyncExternalStore(playground.subscribe, () => playground.get().project?.id);
  const dialog = useRef<HTMLDialogElement>(null);
  const close = (): void => dialog.current?.close();

  // A row that is deleted keeps its place until the list is closed, so that no other comes under the pointer.
  const [removedBefore] = useState(
    () => new Set(projects.filter(({ isRemoved }) => isRemoved).map(({ id }) => id)),
  );
  const current = projects.filter(({ id }) => !removedBefore.has(id));
  const removed = projects.filter(({ id }) => removedBefore.has(id)).sort((a, b) => b.savedAt - a.savedAt);

  const rowFor = (project: Project): ReactNode => (
    <ProjectRow
      key={project.id}
      playground={playground}
      project={project}
      isOpen={project.id === openId}
      closeList={close}
    />
  );
  function begin(): void {
    close();
    void newProject(playground);
  }

  return (
    <ListDialog
      dialog={dialog}
      title="Projects"
      className="projects"
      add={{ label: 'New', act: begin }}
      onClose={onClose}
    >
      <div className="projects-body">
        {current.length > 0 && <ul aria-label="Your projects">{current.map(rowFor)}</ul>}
        <p>Projects are kept in this browser. Your edits to examples and links become projects too.</p>
        {removed.length > 0 && (
          <>
            <h3>Deleted and reset</h3>
            <ul aria-label="Deleted and reset">{removed.map(rowFor)}</ul>
          </>
        )}
      </div>
    </ListDialog>
  );
}
