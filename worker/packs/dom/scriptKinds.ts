// What a browser makes of a `<script>`, in HTML or in SVG.

const JAVASCRIPT =
  /^((text|application)\/(x-)?(java|ecma)script|text\/(javascript1\.[0-5]|jscript|livescript))$/;

function typeOf(script: Element): string {
  const type = script.getAttribute('type');
  const language = script.getAttribute('language');
  if (type) return type.trim().toLowerCase();
  return type === null && language ? `text/${language.toLowerCase()}` : 'text/javascript';
}

const isHtml = (script: Element): boolean => script.namespaceURI === 'http://www.w3.org/1999/xhtml';

/** Null for a script that has its code inline. */
export const addressOf = (script: Element): string | null =>
  isHtml(script)
    ? script.getAttribute('src')
    : (script.getAttribute('href') ?? script.getAttribute('xlink:href'));

export const textOf = (script: Element): string => script.textContent ?? '';

/** Null for one that does not run: data, a fallback for old browsers, or one with no code yet. */
export function kindOf(script: Element): 'classic' | 'module' | null {
  const isScript = isHtml(script) || script.namespaceURI === 'http://www.w3.org/2000/svg';
  if (!isScript || (addressOf(script) === null && textOf(script) === '')) return null;
  const type = typeOf(script);
  if (type === 'module') return 'module';
  return JAVASCRIPT.test(type) && !(isHtml(script) && script.hasAttribute('nomodule')) ? 'classic' : null;
}

/** Whether it waits until all the markup is there. */
export const isDeferred = (script: Element): boolean =>
  kindOf(script) === 'module' ||
  (addressOf(script) !== null && (script.hasAttribute('defer') || script.hasAttribute('async')));
