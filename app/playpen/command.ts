// What a reader can ask for by button, menu or key.
import type { PlaypenModel } from './model.ts';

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

/** Resolves with whether it worked; if not, the reader has been told. */
export async function copyText(model: PlaypenModel, text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    model.flash(model.get().say('copyFailed'));
    return false;
  }
}

export async function copyShown(model: PlaypenModel): Promise<void> {
  if (await copyText(model, model.document.text)) model.flash(model.get().say('copied'));
}
