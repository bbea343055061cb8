// Holds a run's page, at the height that the reader, the author or the page itself asks for.
import { Splitter } from '../../ui/Splitter.tsx';
import { type CSSProperties, type ReactNode, useEffect, useRef, useState } from 'react';
import { scaleOf } from '../../ui/viewport/scale.ts';

const HEIGHT = { min: 48, max: 2000, step: 24 };

interface Props {
  container: HTMLElement;
  isShown: boolean;
  authorsHeight: number | undefined;
  resizeLabel: string;
}

export function PreviewPane({ container, isShown, authorsHeight, resizeLabel }: Props): ReactNode {
  const pane = useRef<HTMLDivElement>(null as never);
  const [chosen, setChosen] = useState<number | null>(null);
  const [measured, setMeasured] = useState(HEIGHT.min);
  const height = chosen ?? authorsHeight;

  useEffect(() => {
    if (!isShown) return;
    const observer = new ResizeObserver(() => setMeasured(pane.current.clientHeight));
    observer.observe(pane.current);
    return () => observer.disconnect();
  }, [isShown]);

  return (
    <>
      <div
        className={['preview', height && 'sized', chosen && 'chosen'].filter(Boolean).join(' ')}
        part="preview"
        hidden={!isShown}
        style={{ '--height': height && `${height}px` } as CSSProperties}
        ref={(holder) => {
          // Moving a frame reloads it.
          if (holder && container.parentNode !== holder) holder.append(container);
          if (holder) pane.current = holder;
        }}
      />
      {isShown && (
        <Splitter
          label={resizeLabel}
          orientation="horizontal"
          value={measured}
          {...HEIGHT}
          perPixel={(handle) => 1 / scaleOf(handle)}
          onChange={setChosen}
        />
      )}
    </>
  );
}
