// The frame's policy blocks every way out. This keeps the page standing when one is tried, and says so.
import { reportProblem } from '../../../realm/report/errors.ts';
import {
  deleteProperty,
  each,
  getterOf,
  listen,
  matches,
  preventDefault,
  realm,
  stopEvent,
} from '../../../realm/intrinsics.ts';
import { halt, send } from '../../../realm/link.ts';
import { patch } from '../../../realm/patch.ts';
import { lastly, warn } from './defaults.ts';
import { goToFragment } from './history.ts';
import { runScriptUrl } from './handlers.ts';

const sourceOf = getterOf<unknown>(MessageEvent.prototype, 'source');

function followLink(event: MouseEvent): void {
  const link = event
    .composedPath()
    .find((target) => target instanceof Element && target.matches('a[href], area[href]')) as
    Element | undefined;
  const href = link?.getAttribute('href');
  if (href == null) return;
  preventDefault(event);
  // In an inline frame even `#top` would lead to another document.
  if (matches(/^#/, href)) goToFragment(href);
  else if (matches(/^javascript:/i, href)) runScriptUrl(href);
  else warn(`A real page would now go to ${href || 'itself'}. The preview stays here.`);
}

function submitForm(event: SubmitEvent): void {
  if (
    (event.submitter?.getAttribute('formmethod') ?? (event.target as Element).getAttribute('method')) ===
    'dialog'
  )
    return;
  preventDefault(event);
  warn('A real page would now send this form and reload. Call event.preventDefault() to stay.');
}

export function confine(): void {
  const policy = document.createElement('meta');
  policy.httpEquiv = 'Content-Security-Policy';
  policy.content = "script-src 'unsafe-eval' http: https:";
  document.head.append(policy);

  // Peer connections are beyond a content security policy.
  each(['RTCPeerConnection', 'webkitRTCPeerConnection'], (name) => deleteProperty(realm, name));
  // Any frame can post to any other, so another preview's messages stop here.
  listen<MessageEvent>(
    realm,
    'message',
    (event) => event.isTrusted && sourceOf(event) !== window && stopEvent(event),
    true,
  );

  patch(realm, 'print', () => undefined);
  lastly('click', followLink);
  lastly('submit', submitForm);
  patch(HTMLFormElement.prototype, 'submit', () => warn('A real page would now send this form and reload.'));
  listen<PageTransitionEvent>(realm, 'pagehide', (event) => {
    // A persisted page is only being put by, along with the host's, for the Back button.
    if (!event.isTrusted || event.persisted) return;
    reportProblem(
      'NavigationError',
      'The code tried to leave or reload the page, which a preview cannot do.',
    );
    send({ type: 'idle', value: null, returned: null });
    halt({ type: 'halted', reason: 'quit' });
  });
}
