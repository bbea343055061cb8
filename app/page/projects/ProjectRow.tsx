import { type KeyboardEvent, type ReactNode, useId, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { isForInputMethod } from '../../ui/input/verbatim.ts';
import { useFirstFocus } from '../../ui/input/useFirstFocus.ts';
import type { Playground } from '../playground.ts';
import { firstLineOf } from '../../playpen/share/workspace.ts';
import { deleteProject, duplicateProject, eraseProject, openProject, restoreProject } from './commands.ts';
import { MAX_NAME_CHARS } from './names.ts';
import type { Project } from './stored.ts';

const timeText = (time: number): string =>
  new Date(time).toLocaleString('en', { month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' });

/** `onDone` gets the new name, or '' for none. */
function NameInput({
  name,
  onDone,
}: {
  name: string;
  onDone(name: string, isByKey: boolean): void;
}): ReactNode {
  const field = useFirstFocus<HTMLInputElement>();
  const isOver = useRef(false);
  function finish(typed: string, isByKey: boolean): void {
    if (isOver.current) return;
    isOver.current = true;
    onDone(typed.trim(), isByKey);
  }
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (isForInputMethod(event.nativeEvent) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    // Esc would close the whole list.
    event.preventDefault();
    finish(event.key === 'Enter' ? event.currentTarget.value : '', true);
  }
  return (
    <input
      ref={field}
      className="project-name-input"
      aria-label="Project name"
      maxLength={MAX_NAME_CHARS}
      defaultValue={name}
      onFocus={({ target }) => target.select()}
      onBlur={({ target }) => finish(target.value, false)}
      onKeyDown={onKeyDown}
    />
  );
}

interface Props {
  playground: Playground;
  project: Project;
  isOpen: boolean;
  closeList(): void;
}

export function ProjectRow({ playground, project, isOpen, closeList }: Props): ReactNode {
  const { id, name, workspace, savedAt, isRemoved } = project;
  const isWaiting = playground.shelf.isWaiting(id);
  const nameId = useId();
  const opener = useRef<HTMLButtonElement>(null);
  const [isNaming, setNaming] = useState(false);

  function rename(typed: string, isByKey: boolean): void {
    if (typed && typed !== name) playground.changeProject(id, { name: typed });
    if (!isByKey) return setNaming(false);
    flushSync(() => setNaming(false));
    opener.current?.focus();
  }
  const leavingFor = (open: typeof openProject) => (): void => {
    closeList();
    void open(playground, project);
  };
  function remove(): void {
    opener.current?.focus();
    void deleteProject(playground, project);
  }
  const actions = isRemoved
    ? { 'Delete for good': () => void eraseProject(playground, project), Restore: leavingFor(restoreProject) }
    : { Rename: () => setNaming(true), Duplicate: leavingFor(duplicateProject), Delete: remove };

  return (
    <li className={isRemoved ? 'project removed' : 'project'} aria-current={isOpen}>
      {isNaming && <NameInput name={name} onDone={rename} />}
      <button
        type="button"
        className="project-opener"
        ref={opener}
        hidden={isNaming}
        aria-labelledby={nameId}
        onClick={leavingFor(openProject)}
      >
        <span id={nameId} className="project-name" translate="no">
          {name}
        </span>
        <span className="project-details">
          {isWaiting && <strong>Not saved</strong>}
          {!isWaiting && savedAt > 0 && <span>{timeText(savedAt)}</span>}
          <code translate="no">{firstLineOf(workspace)}</code>
        </span>
      </button>
      <div className="project-actions">
        {Object.entries(actions).map(([label, act]) => (
          <button key={label} type="button" aria-describedby={nameId} onClick={act}>
            {label}
          </button>
        ))}
      </div>
    </li>
  );
}
