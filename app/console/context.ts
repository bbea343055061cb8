import { createContext, useContext } from 'react';
import type { Place } from '../../worker/protocol.ts';
import type { Say } from '../playpen/labels.ts';

export interface ConsoleHost {
  say: Say;
  /** What takes the reader to a place, or undefined when it is in code that they cannot see. */
  linkTo(place: Place): (() => void) | undefined;
}

export const ConsoleContext = createContext<ConsoleHost>(null as never);

export const useConsoleHost = (): ConsoleHost => useContext(ConsoleContext);
