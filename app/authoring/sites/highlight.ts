// For a site with no highlighter of its own.
import { syntaxOf } from '../../editor/syntax.ts';
import { tokensOf } from '../../editor/text/tokens.ts';
import { escapeHtml } from '../html.ts';

/** Each is mixed with the page's text colour, so that it reads on light and on dark. */
const HUES: Record<string, string> = {
  keyword: '#a855f7',
  string: '#16a34a',
  number: '#ea580c',
  class: '#2f81f7',
  comment: '#8b93a1',
};

export function highlightedBlock(code: string, language: string): string {
  const spans = tokensOf(
    code,
    syntaxOf(`a.${language}`, language.startsWith('t') ? 'typescript' : 'javascript'),
  ).map(({ type, text }) =>
    HUES[type]
      ? `<span style="color:color-mix(in srgb,${HUES[type]} 65%,currentColor)">${escapeHtml(text)}</span>`
      : escapeHtml(text),
  );
  return `<pre><code class="language-${escapeHtml(language)}">${spans.join('')}</code></pre>`;
}
