// `.then(console.log)` runs none of the snippet's code, and would otherwise be a job that nobody saw.
import { type Bag, type Callable, Promise, apply, each, realm } from '../../../realm/intrinsics.ts';
import { type Interceptor, patch } from '../../../realm/patch.ts';

/** Returns what tells where the job that is printing now was set up. */
export function watchPrintingJobs(placeNow: () => number | undefined): () => number | undefined {
  const { alert } = realm;
  const { log, info, warn, error } = realm.console as Bag;
  let printingPlace: number | undefined;

  const intercept: Interceptor = (native, receiver, args) => {
    const place = placeNow();
    each(args, (printer, at) => {
      if (printer !== log && printer !== info && printer !== warn && printer !== error && printer !== alert)
        return;
      args[at] = (...values: unknown[]): unknown => {
        printingPlace = place;
        return apply(printer as Callable, undefined, values);
      };
    });
    return apply(native, receiver, args);
  };
  patch(Promise.prototype, 'then', intercept);
  patch(realm, 'queueMicrotask', intercept);

  return () => {
    const place = printingPlace;
    printingPlace = undefined;
    return place;
  };
}
