// A frame shares its tab's history, so each entry that a preview made would be a dead press of the reader's Back button.
import { type Callable, apply, each } from '../../../../realm/intrinsics.ts';
import { patch } from '../../../../realm/patch.ts';
import { warn } from '../defaults.ts';

const NO_HISTORY = 'A preview has no address bar or history of its own';

const address = location.href;

export function goToFragment(fragment: string): void {
  location.replace(address + fragment);
}

export function leaveHistoryAlone(): void {
  const replaceState = History.prototype.replaceState as Callable;
  each(['pushState', 'replaceState'], (name) =>
    patch(History.prototype, name, (native, receiver, args) => {
      if (args.length < 2) return apply(native, receiver, args);
      const url = args[2] == null ? '' : `${args[2] as string}`;
      const isOwnPage = url === '' || url[0] === '#';
      apply(replaceState, receiver, [args[0], '', url && isOwnPage ? address + url : undefined]);
      if (!isOwnPage)
        warn(
          `A real page would now show the address ${url}. ${NO_HISTORY}, so only history.state has changed.`,
        );
      else if (name === 'pushState')
        warn(`${NO_HISTORY}, so pushState() has replaced the entry, and added none.`);
    }),
  );
  each(['back', 'forward', 'go'], (name) =>
    patch(History.prototype, name, () => warn(`${NO_HISTORY}, so history.${name}() does nothing.`)),
  );
}
