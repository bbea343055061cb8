// The frame's policy blocks every way out. This keeps the page standing when one is tried, and says so.
import { reportProblem } from '../../../realm/report/errors.ts';
import { deleteProperty, each, getterOf, listen, realm, stopEvent } from '../../../realm/intrinsics.ts';
import { halt, send } from '../../../realm/link.ts';
import { patch } from '../../../realm/patch.ts';

const sourceOf = getterOf<unknown>(MessageEvent.prototype, 'source');

export function confine(): void {
  const policy = document.createElement('meta');
  policy.httpEquiv = 'Content-Security-Policy';
  policy.content = "script-src 'unsafe-eval' http: https:; worker-src blob: data:";
  document.head.append(policy);

  // Peer connections are beyond a content security policy.
  each(['RTCPeerConnection', 'webkitRTCPeerConnection'], (name) => deleteProperty(realm, name));
  // With no origin, merely reading these would throw. A page that looks for them first then does without, as over plain http.
  deleteProperty(Navigator.prototype, 'serviceWorker');
  deleteProperty(realm, 'caches');
  // Any frame can post to any other, so another preview's messages stop here.
  listen<MessageEvent>(
    realm,
    'message',
    (event) => event.isTrusted && sourceOf(event) !== window && stopEvent(event),
    true,
  );

  patch(realm, 'print', () => undefined);
  listen<PageTransitionEvent>(realm, 'pagehide', (event) => {
    // A persisted page is only being put by, along with the host's, for the Back button.
    if (!event.isTrusted || event.persisted) return;
    reportProblem(
      'NavigationError',
      'The code tried to leave the lesson’s pages, which a preview cannot do.',
    );
    send({ type: 'idle', value: null, returned: null });
    halt({ type: 'halted', reason: 'quit' });
  });
}
