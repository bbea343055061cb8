import { feature } from '../../ui/feature.ts';
import { type ReactNode, memo } from 'react';
import { type Token, tokensOf } from '../text/tokens.ts';
import type { Syntax } from '../types.ts';

const MAX_HIGHLIGHTED_CHARS = 30_000;
const COLOURED = new Set(['keyword', 'string', 'comment', 'number', 'class', 'entity']);

const useMarkupTokens = feature('its colours for HTML and CSS', () => import('../text/markupTokens.ts'));

/** Each stretch is the whole of an element, which React can update even if its text node was swapped. */
export const Highlighted = memo(function Highlighted({
  text,
  syntax,
}: {
  text: string;
  syntax: Syntax;
}): ReactNode {
  const isMarkup = syntax === 'html' || syntax === 'css';
  useMarkupTokens(isMarkup);
  const stretches: Token[] = [];
  for (const token of text.length > MAX_HIGHLIGHTED_CHARS ? [{ type: '', text }] : tokensOf(text, syntax)) {
    // As in Monaco, CSS properties and attributes have the colour of types.
    const own = isMarkup && token.type === 'property' ? 'class' : token.type;
    const type = COLOURED.has(own) ? own : 'plain';
    const last = stretches.at(-1);
    if (last?.type === type) last.text += token.text;
    else stretches.push({ type, text: token.text });
  }
  return stretches.map((stretch, at) => (
    <span key={at} className={`token-${stretch.type}`}>
      {stretch.text}
    </span>
  ));
});
