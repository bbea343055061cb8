// Some calls are quick, and leave the browser work for later. An endless loop of them would hold the thread,
// which all of a page's previews share, for many seconds after its guard had ended it.
import {
  type Callable,
  Promise,
  append,
  apply,
  each,
  nativeMicrotask,
  realm,
} from '../../../../realm/intrinsics.ts';
import { isHalted, onHalt } from '../../../../realm/link.ts';
import { patch, patchSetter } from '../../../../realm/patch.ts';
import { nextTask } from '../../../../realm/tasks.ts';

/** More such calls than this with no pause, and the code may never pause. */
const MANY = 200;

const emptyBacklog = () => ({ requests: 0, paintings: 0, images: [] as Element[], isOpen: false });
/** What has been asked for since the page last had a turn. */
let backlog = emptyBacklog();

function present(): typeof backlog {
  if (!backlog.isOpen) nextTask(() => (backlog = emptyBacklog()));
  backlog.isOpen = true;
  return backlog;
}

export const loadsAskedFor = (): number => backlog.requests + backlog.images.length;

/** No reply could be heard before the code pauses, so it cannot tell that a request waits until then. */
function fetchOnceCodePauses(native: Callable, receiver: unknown, args: unknown[]): unknown {
  if (++present().requests <= MANY) return apply(native, receiver, args);
  const options = { ...(args[1] as object) };
  return new Promise((resolve) =>
    nativeMicrotask(() => isHalted() || resolve(apply(native, receiver, [args[0], options]))),
  );
}

/** With no `beginPath`, each call paints all of the path again. Reading a pixel has that done now, where the guard can time it. */
function paintGrowingPathsAtOnce(): void {
  const canvas = CanvasRenderingContext2D.prototype;
  const { getImageData } = canvas;
  patch(canvas, 'beginPath', (native, context) => {
    backlog.paintings = 0;
    return apply(native, context, []);
  });
  each(['stroke', 'fill'], (name) =>
    patch(canvas, name, (native, context, args) => {
      apply(native, context, args);
      if (args[0] instanceof Path2D || ++present().paintings <= MANY) return;
      try {
        apply(getImageData, context, [0, 0, 1, 1]);
      } catch {
        // A canvas that shows a picture from elsewhere cannot be read.
      }
    }),
  );
}

export function limitBacklog(): void {
  paintGrowingPathsAtOnce();
  patch(realm, 'fetch', fetchOnceCodePauses);
  patchSetter(HTMLImageElement.prototype, 'src', (native, image, args) => {
    append(present().images, image as Element);
    return apply(native, image, args);
  });
  onHalt(() => each(backlog.images.slice(MANY), (image) => image.removeAttribute('src')));
}
