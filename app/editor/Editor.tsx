// The light editor or Monaco, whichever is on show, under the editing that they share.
import { followCaret, jumpTo } from './caretInView.ts';
import {
  type MouseEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { Editing, type EditingProps } from './editing.ts';
import { obeyKeys } from './keys.ts';
import { LightEditor } from './light/LightEditor.tsx';
import type { Jump, MonacoProps } from './types.ts';
import { useHandover } from './useHandover.ts';

interface Props extends Omit<MonacoProps, 'tabIndents'>, EditingProps {
  jump: Jump | null;
  /** Tells how to get the focus out while Tab indents. */
  tabHint: string;
  onMenu(editing: Editing, at: { x: number; y: number }): void;
}

export function Editor(props: Props): ReactNode {
  const { document, jump, readOnly, tabHint, onMenu } = props;
  const box = useRef<HTMLDivElement>(null);
  const container = useRef<HTMLDivElement>(null);
  const [editing] = useState(() => new Editing(props));
  const { indents: tabIndents } = useSyncExternalStore(editing.tab.subscribe, editing.tab.get);
  const monacoProps = { ...props, tabIndents };
  const latest = useRef(monacoProps);
  const [monaco, listeners] = useHandover(editing, container, latest, monacoProps);

  useLayoutEffect(() => {
    editing.props = props;
    latest.current = monacoProps;
    monaco?.update(monacoProps);
  });
  useLayoutEffect(() => editing.attach(box.current as HTMLElement), [editing]);
  useLayoutEffect(() => obeyKeys(editing, box.current as HTMLElement), [editing]);
  useLayoutEffect(() => followCaret(editing, box.current as HTMLElement), [editing]);
  useLayoutEffect(() => void (jump && jumpTo(editing, jump)), [editing, jump]);
  useEffect(() => document.onTravel(() => editing.onCaretMove('keys')), [editing, document]);

  function onContextMenu(event: MouseEvent): void {
    // On a textarea the browser's own menu can paste, and needs no permission for it.
    if (!monaco?.frame.contains(event.target as Node) || event.shiftKey) return;
    event.preventDefault();
    onMenu(editing, { x: event.clientX, y: event.clientY });
  }

  return (
    <div
      className="editor"
      part="editor"
      translate="no"
      ref={box}
      onContextMenu={onContextMenu}
      {...listeners}
    >
      {!monaco && <LightEditor {...props} events={editing} surfaceRef={editing.surface} />}
      <div className="monaco" ref={container} />
      {tabIndents && !readOnly && (
        <span className="tab-hint" translate="yes">
          {tabHint}
        </span>
      )}
    </div>
  );
}
