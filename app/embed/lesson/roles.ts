// The lists of names by which an author hides tabs, locks them and chooses the first.
import { withoutDot } from '../../../worker/protocol/site.ts';
import type { TabRoles } from '../../playpen/model/tabRoles.ts';

type Read = (attribute: string) => string | null | undefined;

/** Separated by spaces or commas; or JSON, for names that have those in them. */
export function namesIn(attribute: string, text: string | null | undefined): string[] {
  if (!text?.trimStart().startsWith('[')) return text?.match(/[^\s,]+/g) ?? [];
  try {
    return (JSON.parse(text) as unknown[]).map(String);
  } catch (cause) {
    throw new SyntaxError(`The list "${attribute}" is not valid JSON: ${(cause as Error).message}`, {
      cause,
    });
  }
}

export const bareName = (name: string): string => withoutDot(name).replace(/\/$/, '');

export interface Contents {
  tabs: string[];
  /** The file that is the snippet. */
  mainName?: string;
  /** Files that have no tab anyway, and may be named all the same. */
  others: string[];
}

/** A folder's name stands for all that it holds. Unless lenient, it throws for a name that is nothing in the lesson. */
export function listedRoles(read: Read, { tabs, mainName, others }: Contents, manner?: 'lenient'): TabRoles {
  function tabsIn(attribute: string, word: string): string[] {
    return namesIn(word, read(attribute)).flatMap((written) => {
      const name = bareName(written);
      const isMeant = (file: string): boolean => `${bareName(file)}/`.startsWith(`${name}/`);
      const found = tabs.filter((tab) => isMeant(tab) || (tab === 'main' && name === mainName));
      if (found.length > 0 || manner === 'lenient' || (word !== 'active' && others.some(isMeant)))
        return found;
      const known = tabs.map((tab) => (tab === 'main' && mainName) || bareName(tab));
      throw new Error(
        `"${word}" names ${written}, which is not one of the lesson's tabs: ${known.join(', ')}.`,
      );
    });
  }
  return {
    hidden: tabsIn('hidden-files', 'hidden'),
    readOnly: tabsIn('readonly-files', 'readonly'),
    active: tabsIn('active', 'active')[0],
  };
}
