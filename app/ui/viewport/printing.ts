import { useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { onPrint } from './onPrint.ts';
import { Store } from '../store.ts';

const printing = new Store({ isPrinting: matchMedia('print').matches });
// At once, since the browser lays the pages out as soon as it has told us.
onPrint((isPrinting) => flushSync(() => printing.set({ isPrinting })));

/** True while the page is laid out for paper, where nothing can be scrolled to or asked for. */
export const usePrinting = (): boolean => useSyncExternalStore(printing.subscribe, printing.get).isPrinting;
