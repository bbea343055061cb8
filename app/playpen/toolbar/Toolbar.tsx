// What stands above the code: a row of commands and, under it, a row of tabs.
import { type ReactNode, useEffect, useRef } from 'react';
import type { Doc } from '../../editor/types.ts';
import type { Command } from '../../ui/menu/command.ts';
import type { PlaypenModel } from '../model/model.ts';
import { useMember } from '../../ui/useStore.ts';
import { Actions } from './Actions.tsx';
import { keepToolbarBelowHeader, showFirstLine, switchTabInPlace } from './inView.ts';
import { Tabs } from './Tabs.tsx';

export interface ToolbarProps {
  model: PlaypenModel;
  /** A title, beside the commands. */
  caption?: string;
  /** More for the menu. */
  commands(): Command[];
  onRenameTab?(name: string): void;
  /** Goes at the end of the row of tabs. */
  besideTabs?: ReactNode;
}

export function Toolbar(props: ToolbarProps & { docs: Doc[] }): ReactNode {
  const { model, docs, caption, commands, onRenameTab, besideTabs } = props;
  const say = useMember(model, 'say');
  const tab = useMember(model.code, 'tab');
  const roles = useMember(model.code, 'roles');
  const flash = useMember(model.notices, 'flash');
  const showsSolution = useMember(model.solution, 'isShown');
  const toolbar = useRef<HTMLDivElement>(null);
  useEffect(() => keepToolbarBelowHeader(toolbar.current as HTMLElement), []);
  useEffect(() => {
    if (showsSolution) showFirstLine(toolbar.current as HTMLElement);
  }, [showsSolution]);
  return (
    <div className="toolbar" part="toolbar" ref={toolbar}>
      <div className="command-row">
        {caption && (
          <span className="caption" part="caption">
            {caption}
          </span>
        )}
        <Actions model={model} ofHost={commands} />
      </div>
      {docs.length > 1 && (
        <div className="tab-row">
          <Tabs
            docs={docs}
            current={tab}
            locked={roles.readOnly}
            say={say}
            onSelect={(name) => switchTabInPlace(toolbar.current as HTMLElement, model, name)}
            onRename={onRenameTab}
          />
          {besideTabs}
        </div>
      )}
      <span className="flash" aria-live="polite">
        {flash}
      </span>
    </div>
  );
}
