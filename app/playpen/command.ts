// What a reader can ask for by button, menu or key.
import type { IconName } from './Icon.tsx';
import type { PlaypenModel } from './model.ts';

export interface Command {
  label: string;
  icon?: IconName;
  keys?: string;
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
