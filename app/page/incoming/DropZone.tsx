// Covers the page while files are dragged over it, since the preview's frame would take the drop for itself.
import { type ReactNode, useEffect, useState } from 'react';
import type { Playground } from '../playground.ts';
import { receiveDrop } from './pick.ts';

export function DropZone({ playground }: { playground: Playground }): ReactNode {
  const [isShown, setShown] = useState(false);

  useEffect(() => {
    const over = new AbortController();
    const options = { capture: true, signal: over.signal };
    function onDrag(event: DragEvent): void {
      const { type, dataTransfer } = event;
      if (!dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      setShown(type === 'dragenter' || type === 'dragover');
      if (type === 'drop') receiveDrop(playground, dataTransfer);
    }
    // Moves within the shadow root reach the window as no `dragleave`.
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, options);
    // A drag that is called off may tell nothing, and no pointer moves during one.
    addEventListener('pointermove', () => setShown(false), options);
    return () => over.abort();
  }, [playground]);

  return (
    isShown && (
      <div className="drop-zone">
        <div>
          <strong>Drop to add</strong>
          <span>Text opens in tabs. Pictures, sounds and fonts become assets.</span>
          <span>A folder or a zip that has an index.html opens as a new project.</span>
        </div>
      </div>
    )
  );
}
