// The moment on show, and how far the reader may go: with `predict`, no further than the output that they have guessed.
import { useLayoutEffect, useState } from 'react';
import type { Timeline } from '../runner/index.ts';
import { find } from './moves.ts';

interface State {
  index: number;
  /** The entries that the reader has seen. */
  revealed: number;
  isAsking: boolean;
  /** What they guessed for the entry that this moment prints. */
  guess?: string;
}

export interface Position extends State {
  go(index: number): void;
  /** Goes on to the entry that was asked about. */
  reveal(guess: string | null): void;
}

export function usePosition(timeline: Timeline, wanted: { index: number }, predicts: boolean): Position {
  const nextPrint = (revealed: number): number | undefined =>
    predicts ? find(timeline, 0, ({ printed }) => printed > revealed) : undefined;
  function moved({ revealed }: State, to: number): State {
    const index = Math.max(0, Math.min(to, timeline.length - 1));
    const barrier = nextPrint(revealed) ?? Infinity;
    return { index: Math.max(0, Math.min(index, barrier - 1)), revealed, isAsking: index >= barrier };
  }
  const [state, setState] = useState(() => moved({ index: 0, revealed: 0, isAsking: false }, wanted.index));
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Only a new request moves it; a record that grows does not.
  useLayoutEffect(() => setState((before) => moved(before, wanted.index)), [wanted]);

  return {
    ...state,
    // A replay, after a question, starts the record again.
    index: Math.min(state.index, timeline.length - 1),
    go: (index) => setState((before) => moved(before, index)),
    reveal: (guess) =>
      setState(({ index, revealed }) => ({
        index: nextPrint(revealed) ?? index,
        revealed: revealed + 1,
        isAsking: false,
        guess: guess ?? undefined,
      })),
  };
}
