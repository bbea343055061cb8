// Adding, renaming and removing the playground's modules.
import type { Command } from '../ui/menu/command.ts';
import { type Texts, isSetupTab } from '../playpen/model/snippet.ts';
import type { Playground } from './playground.ts';

const MAX_NAME_CHARS = 62;

export const isFile = (tab: string): boolean => tab.includes('.');

/** The tab's name for what the reader typed. Throws with what is wrong with it. `own` is the name being changed. */
export function tabNameFor(typed: string, texts: Texts, own?: string): string {
  const bare = typed.trim().replace(/^\.\//, '');
  const name = `./${bare}${bare.includes('.') ? '' : (/\.\w+$/.exec(own ?? '')?.[0] ?? '.js')}`;
  if (!/^\.(\/\w[\w.-]*)+\.\w+$/.test(name)) throw new Error('Use letters, digits and dashes, as in math.js');
  if (name.slice(2).length > MAX_NAME_CHARS)
    throw new Error(`A name can have up to ${MAX_NAME_CHARS} characters`);
  if (name !== own && name in texts) throw new Error(`There is already a file named ${name.slice(2)}`);
  return name;
}

export function fileCommands(
  playground: Playground,
  startNaming: (file: { tab?: string }) => void,
): Command[] {
  const { model } = playground;
  const { texts, tab } = model.code.get();
  function remove(): void {
    const title = tab.replace(/^\.\//, '');
    if (texts[tab]?.trim() && !playground.keepCopy(`with ${title}`)) return;
    const rest = Object.fromEntries(Object.entries(texts).filter(([name]) => name !== tab));
    model.replaceTexts(rest as Texts, `Removed ${title}.`);
  }
  return [
    {
      label: 'Rename this file',
      group: 'file',
      keys: 'F2',
      isDisabled: !isFile(tab),
      act: () => startNaming({ tab }),
    },
    { label: 'Remove this file', group: 'file', isDisabled: !isFile(tab) && !isSetupTab(tab), act: remove },
  ];
}
