import type { Answer, Question } from '../../protocol/results.ts';
import type { Trace } from '../../wire/messages.ts';

/** All that a replay needs to take the same path to the same question. */
export interface Tape {
  seed: number[];
  /** Clock readings as pairs: value, times read. */
  clock: number[];
  entropy: unknown[];
  /** Ids of the timers and errands that completed, in order. */
  order: number[];
  answers: Answer[];
  timeOrigin: number | null;
}

export interface PlainRequest extends Pick<
  Request,
  'url' | 'method' | 'mode' | 'redirect' | 'credentials' | 'cache' | 'integrity'
> {
  headers: [string, string][];
  body: ArrayBuffer | null;
}

export interface PlainResponse extends Pick<
  Response,
  'url' | 'type' | 'redirected' | 'status' | 'statusText'
> {
  headers: [string, string][];
  hasBody: boolean;
}

export type QuestionsMessage =
  | { type: 'ask'; question: Question; trace: Trace; tape: Tape }
  | { type: 'replayed'; ms: number }
  /** Errands: the first gives a PlainResponse, the second a chunk of its body or null. */
  | { type: 'fetch'; id: number; request: PlainRequest }
  | { type: 'read'; id: number; of: number }
  | { type: 'abort'; of: number };
