// What a reader can ask for by button, menu or key.

export interface Command {
  label: string;
  keys?: string;
  /** A menu draws a line between groups. */
  group?: string;
  /** Its names for `::part()`. */
  part?: string;
  isDisabled?: boolean;
  act(): void;
}

export const keys = (others: string, apple: string): string =>
  /Mac|iP/.test(navigator.platform) ? apple : others;
