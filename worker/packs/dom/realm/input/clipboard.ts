// The sandbox keeps a snippet from the reader's clipboard. The browser's refusal does not say why.
import { bare, defineProperty, each, apply } from '../../../../realm/intrinsics.ts';
import { patch, prototypeOf } from '../../../../realm/patch.ts';
import { warn } from '../defaults.ts';

const explain = (): void =>
  warn(
    'A preview may not use the clipboard. On a real page served over https, this works after a click or a key.',
  );

export function explainClipboard(): void {
  // Outside a secure context there is no clipboard at all.
  if (!('clipboard' in navigator)) defineProperty(Navigator.prototype, 'clipboard', bare({ get: explain }));
  each(['read', 'readText', 'write', 'writeText'], (name) =>
    patch(prototypeOf('Clipboard'), name, (native, receiver, args) =>
      (apply(native, receiver, args) as Promise<unknown>).catch((error: unknown) => {
        explain();
        throw error;
      }),
    ),
  );
}
