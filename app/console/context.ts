import { createContext, useContext } from 'react';
import type { Place, RunError } from '../../worker/protocol/results.ts';
import type { Say } from '../ui/labels.ts';
import type { Item } from './transcript.ts';

/** What a reader can do with an error or an entry. */
export interface ItemActions {
  /** Hears of changes to what `stepping` and `repairs` would say. */
  subscribe(listener: () => void): () => void;
  stepping: {
    canRetrace(error: RunError): boolean;
    retrace(error: RunError): void;
    /** The reader has clicked an item. */
    pick(item: Item): void;
  };
  repairs: {
    /** The text that an error's repair would replace, for as long as it is on offer. */
    textFor(error: RunError): string | undefined;
    isApplied(error: RunError): boolean;
    apply(error: RunError): void;
  };
}

export interface ConsoleHost {
  say: Say;
  /** What takes the reader to a place, or undefined when it is in code that they cannot see. */
  linkTo(place: Place): (() => void) | undefined;
  /** Output is coming too fast to read, and is drawn as plain text meanwhile. */
  isFlooding: boolean;
  actions: ItemActions;
}

export const ConsoleContext = createContext<ConsoleHost>(null as never);

export const useConsoleHost = (): ConsoleHost => useContext(ConsoleContext);
