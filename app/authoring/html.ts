import type { Attributes } from './fence.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (char) => ENTITIES[char] as string);

export function openingTag(name: string, attributes: Attributes): string {
  return `<${[name, ...Object.entries(attributes).map(([key, value]) => (value ? `${key}="${escapeHtml(value)}"` : key))].join(' ')}>`;
}

/** A `pre` rather than a script, since it can hold any text. */
export const partTag = (attributes: Attributes, text: string): string =>
  `${openingTag('pre', { ...attributes, hidden: '' })}${escapeHtml(text)}</pre>`;
