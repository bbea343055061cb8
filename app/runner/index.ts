export { createRunner } from './runner.ts';
export type {
  EndedBy,
  LiveEvent,
  Runner,
  RunnerOptions,
  RunOptions,
  RunResult,
  RunStatus,
  StepOptions,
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
  SetupBlock,
  Snapshot,
  StackFrame,
  Table,
} from '../../worker/protocol.ts';
