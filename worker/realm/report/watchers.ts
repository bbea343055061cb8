/** Where a pack can hear of what is reported. */
export const watchers: {
  print: ((isInBackground: boolean) => void) | null;
  /** May name the moment of a record at which it was thrown. */
  error: ((thrown: unknown) => number | undefined) | null;
} = { print: null, error: null };
