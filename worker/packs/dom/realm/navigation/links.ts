// Follows a link, or sends a form, in the browser's stead.
import { matches, preventDefault } from '../../../../realm/intrinsics.ts';
import { patch } from '../../../../realm/patch.ts';
import { site } from '../../../../realm/site.ts';
import { lastly, warn } from '../defaults.ts';
import { runScriptUrl } from '../handlers.ts';
import { goToFragment } from './history.ts';
import { goTo, isThisPage } from './leaving.ts';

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
  else if (href === '' || link?.hasAttribute('download') || !goTo(href))
    warn(`A real page would now go to ${href || 'itself'}. The preview stays here.`);
}

const settingOf = (name: string, form: Element, submitter?: Element | null): string =>
  submitter?.getAttribute(`form${name}`) ?? Element.prototype.getAttribute.call(form, name) ?? '';

/** A form that only reloads its own page is most often a forgotten `preventDefault`, and is not sent. */
function send(form: HTMLFormElement, submitter: HTMLElement | null, advice: string): void {
  const located = site.locate(settingOf('action', form, submitter));
  const isPosted = settingOf('method', form, submitter).toLowerCase() === 'post';
  if (located?.name === undefined || isThisPage(located) || isPosted)
    return warn(`A real page would now send this form and reload.${advice}`);
  const url = new URL(located.url);
  const query = new URLSearchParams();
  new FormData(form, submitter).forEach((value, name) =>
    query.append(name, typeof value === 'string' ? value : value.name),
  );
  url.search = query.toString();
  goTo(url.href);
}

function submitForm(event: SubmitEvent): void {
  const form = event.target as HTMLFormElement;
  if (settingOf('method', form, event.submitter) === 'dialog') return;
  preventDefault(event);
  send(form, event.submitter, ' Call event.preventDefault() to stay.');
}

export function takeOverLinks(): void {
  lastly('click', followLink);
  lastly('submit', submitForm);
  patch(HTMLFormElement.prototype, 'submit', (_, form) => send(form as HTMLFormElement, null, ''));
}
