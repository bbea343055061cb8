import type { ReactNode } from 'react';
import type { Playground } from '../playground.ts';
import { NameInput } from './NameInput.tsx';
import { nameFor } from './names.ts';
import { rename } from './renaming.ts';

interface Props {
  playground: Playground;
  /** The file to rename. Without it, one is added. */
  tab?: string;
  onDone(): void;
}

export function FileNameInput({ playground, tab, onDone }: Props): ReactNode {
  const { code, notices } = playground.model;
  const { language } = playground.workspace;

  function add(typed: string): string {
    const name = nameFor(typed, { taken: playground.names, language });
    code.edit(name, '');
    return name;
  }

  return (
    <NameInput
      name={tab}
      placeholder={language === 'typescript' ? 'math.ts' : 'math.js'}
      accept={(typed) => code.set({ tab: tab === undefined ? add(typed) : rename(playground, tab, typed) })}
      onRefused={(problem) => notices.flash(problem)}
      onDone={(takesFocus) => {
        onDone();
        if (takesFocus) code.set({ jump: {} });
      }}
    />
  );
}
