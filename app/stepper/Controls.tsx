import type { ReactNode, RefObject } from 'react';
import type { Words } from './texts.ts';

const ICONS = {
  first: 'M4 3.5v9M12 3.5 7.5 8l4.5 4.5',
  back: 'M10 3.5 5.5 8l4.5 4.5',
  next: 'M6 3.5 10.5 8 6 12.5',
  over: 'M2.5 9a5.5 5.5 0 0 1 10-2.5M13 3v4H9M8 12a.6.6 0 1 0 .01 0',
  out: 'M8 9.5v-7M4.5 6 8 2.5 11.5 6M8 12.5a.6.6 0 1 0 .01 0',
  play: 'M5 3.5v9L12 8z',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  close: 'M4 4l8 8M12 4l-8 8',
};

export type Move = keyof typeof ICONS | 'last';

interface Props {
  index: number;
  length: number;
  isPlaying: boolean;
  words: Words;
  nextButton: RefObject<HTMLButtonElement | null>;
  onMove(move: Move): void;
  onSlide(index: number): void;
}

export function Controls({ index, length, isPlaying, words, nextButton, onMove, onSlide }: Props): ReactNode {
  const position = words('position', { number: (index + 1).toLocaleString(), count: length });
  const isLast = index === length - 1;
  // Not `disabled`, which would take the focus away at either end.
  const button = (move: keyof typeof ICONS, isIdle = false): ReactNode => (
    <button
      type="button"
      className={`button quiet move-${move}`}
      part="button"
      ref={move === 'next' ? nextButton : undefined}
      aria-label={words(move)}
      title={words(move)}
      aria-disabled={isIdle}
      onClick={() => onMove(move)}
    >
      <svg className="icon" viewBox="0 0 16 16" aria-hidden>
        <path d={ICONS[move]} />
      </svg>
    </button>
  );
  return (
    <div className="step-controls">
      <div className="step-buttons">
        {button('first', index === 0)}
        {button('back', index === 0)}
        {button('next', isLast)}
        {button('over', isLast)}
        {button('out', isLast)}
        {button(isPlaying ? 'pause' : 'play')}
      </div>
      <input
        type="range"
        min={0}
        max={length - 1}
        value={index}
        aria-label={words('slider')}
        aria-valuetext={position}
        onChange={({ currentTarget }) => onSlide(Number(currentTarget.value))}
      />
      <span
        className="step-position"
        style={{
          minWidth: `${words('position', { number: length.toLocaleString(), count: length }).length}ch`,
        }}
      >
        {position}
      </span>
      {button('close')}
    </div>
  );
}
