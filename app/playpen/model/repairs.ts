// When an error's repair is on offer, and what applying it does.
import { caretAt } from '../../editor/text/change.ts';
import type { Mark } from '../../editor/types.ts';
import type { RunError } from '../../runner/index.ts';
import { changeBetween } from '../../ui/textChange.ts';
import type { PlaypenModel } from './model.ts';
import { tabOf } from './snippet.ts';

/** The tab that a repair would change. There is none once its text is no longer the one that ran. */
export function tabToRepair(model: PlaypenModel, { fix, file }: RunError): string | undefined {
  const { texts } = model.code.get();
  const { ranTexts } = model.runs.get();
  const { offersFixes } = model.get();
  const tab = tabOf(file, Object.keys(texts));
  if (!fix || !offersFixes || tab === undefined || !model.mayEdit(tab)) return undefined;
  return ranTexts?.[tab] === texts[tab] && texts[tab] !== fix.code ? tab : undefined;
}

export const isRepaired = (model: PlaypenModel, { fix, file }: RunError): boolean => {
  const { texts } = model.code.get();
  const { offersFixes } = model.get();
  return offersFixes && fix !== undefined && texts[tabOf(file, Object.keys(texts)) ?? ''] === fix.code;
};

/** One step of the tab's history. */
export function applyRepair(model: PlaypenModel, error: RunError): void {
  const tab = tabToRepair(model, error);
  if (tab === undefined || !error.fix) return;
  const { code } = error.fix;
  model.code.set({ tab });
  const { from, insert } = changeBetween(model.document.text, code);
  model.document.replace(code, caretAt(from + insert.length));
  model.code.edit(tab, code);
  // On a phone the focus would bring up the keyboard.
  if (matchMedia('(pointer: fine)').matches) model.code.set({ jump: {} });
}

export const quickFixFor = (model: PlaypenModel, error: RunError): Mark['fix'] =>
  tabToRepair(model, error) === undefined
    ? undefined
    : { title: error.fix?.title ?? '', apply: () => applyRepair(model, error) };
