import type { PassContext } from '../../../frame/compile/pass.ts';
import { hook } from '../../../wire/hooks.ts';
import type { RecorderHooks } from '../wire.ts';

/** The variable that holds the recorder in compiled code. */
export const recorderName = (hooks: string): string => `${hooks}tl`;

export const recorderHook = ({ hooks }: Pick<PassContext, 'hooks'>, name: keyof RecorderHooks): string =>
  hook<RecorderHooks>(recorderName(hooks), name);
