// Between a worker that a lesson has started and the realm that started it.

export interface WorkerData {
  url: string;
  /** The lesson's scripts, ready to be evaluated, by path. */
  scripts: Record<string, string>;
}

export type FromWorker =
  | { type: 'log'; level: 'log'; args: unknown[] }
  /** Answers any message on the line, and so shows that the worker is not busy. */
  | { type: 'idle' }
  | { type: 'closed' }
  | { type: 'error'; name: string; message: string; stack?: string }
  /** Answered with a `WorkerReply`, on the port that comes with it. */
  | { type: 'fetch'; url: string; method: string };

export type WorkerReply = { body: Blob; init: ResponseInit } | { problem: string };
