// A document within the page would be beyond its guards, so the policy allows none. The browser does not say so.
import { SafeMap, bare } from '../../../../realm/intrinsics.ts';
import { site } from '../../../../realm/site.ts';
import { warn } from '../defaults.ts';

const ATTRIBUTES: Record<string, string | undefined> = bare({ iframe: 'src', embed: 'src', object: 'data' });

const explained = new SafeMap<string, true>();

export function explainUnshown(element: Element): void {
  const attribute = ATTRIBUTES[element.localName];
  const address = attribute && element.getAttribute(attribute);
  const located = address ? site.locate(address) : undefined;
  if (!located || located.elsewhere || explained.has(located.path)) return;
  explained.set(located.path, true);
  if (located.name === undefined) site.noteMissing(located);
  else warn(`A real page would show ${located.path} in this <${element.localName}>. A preview cannot.`);
}
