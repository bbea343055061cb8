// Standing in for what a browser does by default, and saying so.
import { apply, each, listen, realm } from '../../../realm/intrinsics.ts';
import { print } from '../../../realm/report/output.ts';
import { standIn } from '../../../realm/globals/standIn.ts';
import { nextTask } from '../../../realm/tasks.ts';

const { addEventListener } = EventTarget.prototype;

export const warn = (text: string): void => print('warn', () => [{ text }]);

/** Runs after the snippet's own listeners, which must find the event not yet cancelled. */
export function lastly<E extends Event>(type: string, act: (event: E) => void): void {
  listen<E>(
    realm,
    type,
    (event) => {
      const finish = (seen: Event): void => {
        if (seen !== event || !(seen.cancelBubble || seen.currentTarget === standIn || !seen.bubbles)) return;
        if (!event.defaultPrevented) act(event);
      };
      const over = new AbortController();
      each(event.composedPath(), (target) =>
        apply(addEventListener, target === standIn ? realm : target, [type, finish, { signal: over.signal }]),
      );
      nextTask(() => over.abort());
    },
    true,
  );
}
