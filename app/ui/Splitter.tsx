// A divider that can be dragged, or moved with the arrow keys.
import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';

interface Props {
  label: string;
  /** Which way it lies. */
  orientation: 'horizontal' | 'vertical';
  value: number;
  /** Where it really is, if the layout may have put it elsewhere than `value`. */
  measure?(handle: HTMLElement): number;
  min: number;
  max: number;
  /** How far one key press moves it. */
  step: number;
  /** What one pixel of the screen is worth. */
  perPixel(handle: HTMLElement): number;
  /** Null, from a double click, asks for the usual size. */
  onChange(value: number | null): void;
}

export function Splitter({
  label,
  orientation,
  value,
  measure = () => value,
  min,
  max,
  step,
  perPixel,
  onChange,
}: Props): ReactNode {
  const moveTo = (to: number): void => onChange(Math.min(max, Math.max(min, to)));

  function drag(start: PointerEvent<HTMLElement>): void {
    const handle = start.currentTarget;
    const axis = orientation === 'vertical' ? 'clientX' : 'clientY';
    const [from, worth] = [measure(handle), perPixel(handle)];
    handle.setPointerCapture(start.pointerId);
    handle.onpointermove = (now) => moveTo(from + (now[axis] - start[axis]) * worth);
    handle.onlostpointercapture = () => (handle.onpointermove = null);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const from = measure(event.currentTarget);
    const [less, more] = [from - step, from + step];
    const to = { ArrowLeft: less, ArrowUp: less, ArrowRight: more, ArrowDown: more, Home: min, End: max }[
      event.key
    ];
    if (to === undefined) return;
    event.preventDefault();
    moveTo(to);
  }

  return (
    <div
      className="splitter"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuenow={Math.round(value)}
      aria-valuemin={min}
      aria-valuemax={max}
      onPointerDown={drag}
      onKeyDown={onKeyDown}
      onDoubleClick={() => onChange(null)}
    />
  );
}
