import type { Command } from '../../ui/menu/command.ts';
import type { PlaypenModel } from '../model/model.ts';

/** For the menu of an embedded playpen. */
export function layoutCommands(model: PlaypenModel): Command[] {
  const { say } = model.get();
  const { wantsBeside, isWide, fillsWindow } = model.layout.get();
  const beside: Command = {
    label: say(wantsBeside ? 'showBelow' : 'showBeside'),
    group: 'layout',
    part: 'side-by-side',
    act: () => model.layout.set({ wantsBeside: !wantsBeside }),
  };
  const fill: Command = {
    label: say('fillWindow'),
    group: 'layout',
    part: 'fill-window',
    act: () => model.layout.set({ fillsWindow: true }),
  };
  if (fillsWindow) return [];
  return isWide ? [beside, fill] : [fill];
}
