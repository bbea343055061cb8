import type { PlaypenModel } from '../model/model.ts';

/** Resolves with whether it worked; if not, the reader has been told. */
export async function copyText(model: PlaypenModel, text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    model.notices.flash(model.get().say('copyFailed'));
    return false;
  }
}

export async function copyShown(model: PlaypenModel): Promise<void> {
  if (await copyText(model, model.document.text)) model.notices.flash(model.get().say('copied'));
}
