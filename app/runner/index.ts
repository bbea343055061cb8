export { createRunner } from './runner.ts';
export type {
  EndedBy,
  LiveEvent,
  Runner,
  RunnerOptions,
  RunOptions,
  RunResult,
  RunStatus,
  RoundOptions,
  RoundOptions as StepOptions,
} from './types.ts';
export type {
  Moment,
  MomentFrame,
  MomentObject,
  MomentScope,
  MomentValue,
  Timeline,
} from './timeline/types.ts';
export type {
  Answer,
  Check,
  CompletionValue,
  Entry,
  Fix,
  InlineValue,
  Leak,
  Part,
  Question,
  RunError,
  StackFrame,
  Table,
} from '../../worker/protocol/results.ts';
export type { SetupBlock } from '../../worker/protocol/job.ts';
export type { Snapshot } from '../../worker/protocol/values.ts';
