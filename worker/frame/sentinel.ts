const ECHO = 'onmessage = ({ ports: [port] }) => (port.onmessage = () => port.postMessage(null))()';

/** Kept, since a browser may collect a worker that nothing refers to. */
const sentinels: Worker[] = [];

/** Greets the host on this port, and answers it from then on, however busy the frame is. */
export function startSentinel(port: MessagePort): void {
  const sentinel = new Worker(URL.createObjectURL(new Blob([ECHO], { type: 'text/javascript' })));
  sentinel.postMessage(null, [port]);
  sentinels.push(sentinel);
}
