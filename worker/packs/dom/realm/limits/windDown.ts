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
} from '../../../../realm/intrinsics.ts';
import { onHalt } from '../../../../realm/link.ts';
import {
  type Interceptor,
  patch,
  patchConstructor,
  patchSetter,
  prototypeOf,
} from '../../../../realm/patch.ts';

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

/** Media may play from outside the document and from a closed shadow root, and with no call, by `autoplay` or its controls. */
function silenceMediaWithPage(): void {
  const { pause } = HTMLMediaElement.prototype;
  const media = new Set<HTMLMediaElement>();
  const roots: Node[] = [document];
  const note = (value: unknown): unknown => value instanceof HTMLMediaElement && media.add(value);
  const noting: Interceptor = (native, receiver, args) => {
    note(receiver);
    return apply(native, receiver, args);
  };
  patch(HTMLMediaElement.prototype, 'play', noting);
  each(['autoplay', 'src'], (name) => patchSetter(HTMLMediaElement.prototype, name, noting));
  patchConstructor('Audio', {
    construct(native, args, target) {
      const audio = construct(native, args, target as Callable) as object;
      note(audio);
      return audio;
    },
  });
  listen(realm, 'play', ({ target }) => note(target), true);
  patch(Element.prototype, 'attachShadow', (native, host, args) => {
    const root = apply(native, host, args) as ShadowRoot;
    append(roots, root);
    return root;
  });
  append(endings, () => {
    each(roots, (root) => each((root as Document).querySelectorAll('audio, video'), note));
    // This also calls off an `autoplay` that has yet to begin.
    media.forEach((element) => apply(pause, element, []));
  });
}

export function windDownOnHalt(): void {
  each(Object.entries(ENDED_BY), (pair) => endWithPage(pair[0], pair[1]));

  silenceMediaWithPage();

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
