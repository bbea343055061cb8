import { type ReactNode, useSyncExternalStore } from 'react';
import { projectFragment } from './address.ts';
import { EXAMPLES, exampleFragment } from './examples.ts';
import type { Playground } from './playground.ts';
import { DRAFT_NAME, LINK_NAME } from './projects/names.ts';
import { isOwnWork } from './projects/stored.ts';
import { isShareFragment } from '../playpen/share/share.ts';

/** Names the code that is open, and leads to the reader's projects and to the examples. */
export function CodePicker({ playground }: { playground: Playground }): ReactNode {
  const { project, start } = useSyncExternalStore(playground.subscribe, playground.get);
  const { projects } = useSyncExternalStore(playground.shelf.subscribe, playground.shelf.get);
  const own = projects.filter(({ isRemoved }) => !isRemoved);
  if (project && !own.some(({ id }) => id === project.id)) own.push(project);
  const hasWelcome = (!project && start === '') || !own.some(isOwnWork);

  return (
    <select
      aria-label="Projects and examples"
      value={playground.fragment}
      onChange={(event) => void playground.go(event.target.value)}
    >
      {!project && start && isShareFragment(start) && <option value={start}>{LINK_NAME}</option>}
      <optgroup label="Your projects">
        {hasWelcome && <option value="">{DRAFT_NAME}</option>}
        {own.map((each) => (
          <option key={each.id} value={projectFragment(each)}>
            {each.name}
          </option>
        ))}
      </optgroup>
      <optgroup label="Examples">
        {Object.entries(EXAMPLES).map(([id, { title }]) => (
          <option key={id} value={exampleFragment(id)}>
            {title}
          </option>
        ))}
      </optgroup>
    </select>
  );
}
