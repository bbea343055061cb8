// The little that Jest's `expect`, tables and mocks use of a package that otherwise needs Node.

export const isPromise = (value: unknown): boolean =>
  typeof (value as Promise<unknown> | null)?.then === 'function';

export const pluralize = (word: string, count: number, ending = 's'): string =>
  `${count} ${word}${count === 1 ? '' : ending}`;

export const convertDescriptorToString = (title: unknown): string =>
  typeof title === 'function' ? title.name : String(title);

export const ErrorWithStack = Error;
