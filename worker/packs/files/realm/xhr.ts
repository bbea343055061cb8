// Answers `XMLHttpRequest` for the lesson's own files. The browser reads the answer from a blob, and so fires every event itself.
import { type Callable, SafeWeakMap, String, apply, each, when } from '../../../realm/intrinsics.ts';
import { patch, patchGetter } from '../../../realm/patch.ts';
import type { Located, Site } from '../../../realm/site.ts';
import { type Answer, answerLater, answerNow, withoutFragment } from './answer.ts';

interface Opened {
  method: string;
  located: Located;
  isAsync: boolean;
  isSent?: boolean;
  answer?: Answer;
}

const { createObjectURL, revokeObjectURL } = URL;
const opened = new SafeWeakMap<object, Opened>();

export function serveXhr(site: Site): void {
  const { prototype } = XMLHttpRequest;
  const open = prototype.open as Callable;

  /** With no answer it goes to the site's address, which the policy refuses: a network error. */
  function send(native: Callable, request: XMLHttpRequest, own: Opened, answer: Answer | undefined): void {
    if (opened.get(request) !== own) return;
    own.answer = answer;
    if (!answer) return void apply(native, request, []);
    const url = createObjectURL(
      own.method === 'HEAD' ? answer.blob.slice(0, 0, answer.blob.type) : answer.blob,
    );
    request.addEventListener('loadend', () => revokeObjectURL(url), { once: true });
    // It is open already, so this fires nothing.
    apply(open, request, ['GET', url, own.isAsync]);
    apply(native, request, []);
  }

  patch(prototype, 'open', (native, request, args) => {
    const located = args.length > 1 ? site.locate(String(args[1])) : undefined;
    opened.delete(request as object);
    if (located) args[1] = located.elsewhere ?? located.url;
    const isAsync = args.length < 3 || !!args[2];
    if (located && !located.elsewhere)
      opened.set(request as object, { method: String(args[0]).toUpperCase(), located, isAsync });
    return apply(native, request, args);
  });

  patch(prototype, 'send', (native, receiver, args) => {
    const request = receiver as XMLHttpRequest;
    const own = opened.get(request);
    if (!own || own.answer) return apply(native, request, args);
    if (own.isSent) throw new DOMException('This request has been sent already.', 'InvalidStateError');
    const answer = answerNow(site, own.method, own.located);
    if (answer) return send(native, request, own, answer);
    if (!own.isAsync)
      throw new DOMException(
        `Here ${own.located.path} can only be read by an asynchronous request.`,
        'NetworkError',
      );
    own.isSent = true;
    when(
      answerLater(site, own.method, own.located),
      (later) => send(native, request, own, later),
      () => send(native, request, own, undefined),
    );
  });

  patch(prototype, 'abort', (native, request) => {
    const own = opened.get(request as object);
    opened.delete(request as object);
    apply(native, request, []);
    if (own?.isSent && !own.answer)
      each(['abort', 'loadend'], (type) => (request as EventTarget).dispatchEvent(new ProgressEvent(type)));
  });

  const answerWith = (key: string, read: (answer: Answer, own: Opened) => unknown): void =>
    patchGetter(prototype, key, (native, request) => {
      const own = opened.get(request as object);
      const hasHeaders = (request as XMLHttpRequest).readyState >= prototype.HEADERS_RECEIVED;
      return own?.answer && hasHeaders ? read(own.answer, own) : apply(native, request, []);
    });
  answerWith('status', ({ status }) => status);
  answerWith('statusText', ({ statusText }) => statusText);
  answerWith('responseURL', (_, { located }) => withoutFragment(located.url));
}
