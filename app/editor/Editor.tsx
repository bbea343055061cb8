// Shows the light editor, and hands over to Monaco, caret and all, once the reader goes to edit.
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { LightEditor } from './LightEditor.tsx';
import { loadMonaco } from './loadMonaco.ts';
import type { MonacoEditor } from './monaco/index.ts';
import type { MonacoProps } from './types.ts';

interface Props extends MonacoProps {
  /** Tells how to get the focus out while Tab indents. */
  tabHint: string;
}

export function Editor(props: Props): ReactNode {
  const { readOnly, fills, tabHint } = props;
  const textarea = useRef<HTMLTextAreaElement>(null as never);
  const container = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  const [monaco, setMonaco] = useState<MonacoEditor | null>(null);
  const [requests, setRequests] = useState(fills ? 1 : 0);
  /** Swapping editors in the middle of a drag or a composition would break it off. */
  const gesture = useRef({ inProgress: false, hasEdited: false });

  useLayoutEffect(() => {
    latest.current = props;
    monaco?.update(props);
  });

  const isWanted = requests > 0 && !monaco && !readOnly;
  useEffect(() => {
    if (!isWanted) return;
    let timer: ReturnType<typeof setTimeout>;
    let cancelled = false;
    void loadMonaco().then(function swap(loaded) {
      if (!loaded || cancelled || !container.current) return;
      if (gesture.current.inProgress) return void (timer = setTimeout(swap, 50, loaded));
      const { selectionStart: start, selectionEnd: end, selectionDirection } = textarea.current;
      const selection =
        selectionDirection === 'backward' ? { anchor: end, head: start } : { anchor: start, head: end };
      const doc = { ...latest.current.doc, text: textarea.current.value };
      const handover = {
        selection,
        hasFocus: textarea.current.matches(':focus'),
        isEditing: gesture.current.hasEdited,
      };
      setMonaco(new loaded.MonacoEditor(container.current, { ...latest.current, doc }, handover));
    });
    return () => {
      cancelled = true;
      clearTimeout(timer);
    };
  }, [isWanted, requests]);

  useEffect(() => () => monaco?.dispose(), [monaco]);

  function beginGesture(): void {
    gesture.current = { inProgress: true, hasEdited: true };
  }
  function endGesture(): void {
    gesture.current.inProgress = false;
  }

  return (
    <div className="editor" part="editor">
      {!monaco && (
        <div
          className="light-frame"
          onFocus={() => setRequests(requests + 1)}
          onInput={() => (gesture.current.hasEdited = true)}
          onPointerDown={() => {
            beginGesture();
            addEventListener('pointerup', endGesture, { once: true, capture: true });
          }}
          onPointerCancel={endGesture}
          onCompositionStart={beginGesture}
          onCompositionEnd={endGesture}
        >
          <LightEditor {...props} textareaRef={textarea} />
        </div>
      )}
      <div className="monaco" ref={container} />
      {monaco && <span className="tab-hint">{tabHint}</span>}
    </div>
  );
}
