import { createContext, useContext } from 'react';
import type { Place, RunError } from '../../worker/protocol.ts';
import type { Say } from '../playpen/labels.ts';

export interface ConsoleHost {
  say: Say;
  /** What takes the reader to a place, or undefined when it is in code that they cannot see. */
  linkTo(place: Place): (() => void) | undefined;
  repairs: {
    subscribe(listener: () => void): () => void;
    /** The text that an error's repair would replace, for as long as it is on offer. */
    textFor(error: RunError): string | undefined;
    isApplied(error: RunError): boolean;
    apply(error: RunError): void;
  };
}

export const ConsoleContext = createContext<ConsoleHost>(null as never);

export const useConsoleHost = (): ConsoleHost => useContext(ConsoleContext);
