// A stopped page stays on show, so what it started must be ended by hand.
import {
  type Callable,
  append,
  apply,
  construct,
  each,
  listen,
  realm,
  when,
} from '../../../realm/intrinsics.ts';
import { onHalt } from '../../../realm/link.ts';
import { patch, patchConstructor, prototypeOf } from '../../../realm/patch.ts';

/** For each kind of thing that goes on by itself, the method that ends it. */
const ENDED_BY = {
  Worker: 'terminate',
  AudioContext: 'close',
  WebSocket: 'close',
  EventSource: 'close',
};

const endings: (() => unknown)[] = [];

function endWithPage(name: string, method: string): void {
  const end = prototypeOf(name)?.[method] as Callable;
  patchConstructor(name, {
    construct(native, args, target) {
      const made = construct(native, args, target as Callable) as object;
      append(endings, () => apply(end, made, []));
      return made;
    },
  });
}

export function windDownOnHalt(): void {
  each(Object.entries(ENDED_BY), (pair) => endWithPage(pair[0], pair[1]));

  const { pause } = HTMLMediaElement.prototype;
  const playing = new Set<unknown>();
  // One that is in no document plays too, and one with controls or `autoplay` needs no call.
  patch(HTMLMediaElement.prototype, 'play', (native, media, args) => {
    playing.add(media);
    return apply(native, media, args);
  });
  listen(realm, 'play', ({ target }) => target instanceof HTMLMediaElement && playing.add(target), true);
  append(endings, () => playing.forEach((media) => apply(pause, media, [])));

  patch(prototypeOf('SpeechSynthesis'), 'speak', (native, speech, args) => {
    append(endings, () => (speech as SpeechSynthesis).cancel());
    return apply(native, speech, args);
  });

  onHalt(() =>
    each(endings, (end) => {
      const ending = end();
      // A context that the snippet has closed already refuses.
      if (ending instanceof Promise)
        when(
          ending,
          () => {},
          () => {},
        );
    }),
  );
}
