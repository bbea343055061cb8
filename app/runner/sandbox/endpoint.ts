// Comlink follows any property path that the other side sends, and revives proxies on request.
// This endpoint lets through nothing but plain calls to one function, and empty replies.
import type { Endpoint } from 'comlink';

type Loose = Record<string, unknown> | null | undefined;

const isRaw = (wire: unknown): boolean => (wire as Loose)?.type === 'RAW';

export function admitCall(data: Loose): object | null {
  const { id, type, path, argumentList } = data ?? {};
  const isPlain = type === 'APPLY' && Array.isArray(path) && path.length === 0 && Array.isArray(argumentList);
  return isPlain &&
    typeof id === 'string' &&
    argumentList.length === 2 &&
    isRaw(argumentList[0]) &&
    isRaw(argumentList[1])
    ? { id, type, path: [], argumentList: [argumentList[0], argumentList[1]] }
    : null;
}

export const admitReply = (data: Loose): object | null =>
  typeof data?.id === 'string' ? { id: data.id, type: 'RAW' } : null;

export function guardedEndpoint(port: MessagePort, admit: (data: Loose) => object | null): Endpoint {
  const admitted = new EventTarget();
  port.onmessage = (event: MessageEvent<Loose>) => {
    const data = admit(event.data);
    if (data) admitted.dispatchEvent(new MessageEvent('message', { data }));
  };
  return {
    postMessage: (message: unknown) => port.postMessage(message),
    addEventListener: (type, listener) => admitted.addEventListener(type, listener),
    removeEventListener: (type, listener) => admitted.removeEventListener(type, listener),
  };
}
