// The realm's end of its private port. The port lives in this closure and nowhere else.
import { append, each, getterOf, listen, postTo } from './intrinsics.ts';
import type { FromRealm, ToRealm } from '../wire/messages.ts';

const dataOf = getterOf<ToRealm>(MessageEvent.prototype, 'data');
let port: MessagePort | null = null;
let halted = false;
const haltListeners: (() => void)[] = [];

export function connect(privatePort: MessagePort, receive: (message: ToRealm) => void): void {
  port = privatePort;
  listen(port, 'message', (event) => receive(dataOf(event)));
  port.start();
}

export function send(message: FromRealm): void {
  if (!halted) postTo(port, message);
}

/** Lets `rehearse` send, to nowhere. */
export function sendingNowhere(rehearse: () => void): void {
  const real = port;
  port = new MessageChannel().port1;
  rehearse();
  port.close();
  port = real;
}

export const isHalted = (): boolean => halted;

export const onHalt = (listener: () => void): void => append(haltListeners, listener);

/** Sends a last message. Nothing that the snippet does afterwards is reported. */
export function halt(last: FromRealm): void {
  if (halted) return;
  each(haltListeners, (listener) => listener());
  send(last);
  halted = true;
}
