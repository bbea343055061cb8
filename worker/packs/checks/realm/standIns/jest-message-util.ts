// Jest quotes stacks and the files behind them from disk. A check's message goes without.

export const formatStackTrace = (): string => '';

export const separateMessageFromStack = (): { message: string; stack: string } => ({
  message: '',
  stack: '',
});

export const formatExecError = ({ errors = [] }: { errors?: unknown[] }): string => errors.join('\n');
