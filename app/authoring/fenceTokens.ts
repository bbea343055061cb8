// Reads the fences among markdown-it's tokens.
import { FENCE_ATTRIBUTES } from './attributes.ts';
import { wordsIn } from './fenceWords.ts';
import type { AtRest } from './lessons/atRest.ts';

export interface Token {
  type: string;
  info: string;
  content: string;
  /** Its lines in the source. */
  map?: unknown;
}

/** Where VitePress, Eleventy and an author's own code say which file is rendered. */
interface Env {
  path?: string;
  realPath?: string;
  page?: { inputPath?: string };
}

export function fileOf(env: unknown): string | undefined {
  const { page, realPath, path } = (env ?? {}) as Env;
  return page?.inputPath ?? realPath ?? path;
}

/** Makes a fence show other code than its own. */
export function showIn(token: Token, { text, language }: AtRest): void {
  token.content = `${text}\n`;
  if (language) token.info = token.info.trimStart().replace(/^\w+/, language);
}

type Rule = (state: { src: string; tokens: Token[]; env?: unknown }) => void;

export interface CoreRules {
  push(name: string, rule: Rule): void;
  after(earlier: string, name: string, rule: Rule): void;
}

/**
 * markdown-it-attrs, which VitePress has, takes braces at the end of a fence's words for its own, and so cuts
 * `globals={"a": 1}` short. What this returns mends that and gives a fence's words, or undefined for other tokens.
 */
export function fenceInfoReader(rules: CoreRules): (token: Token) => string | undefined {
  const written = new WeakMap<Token, string>();
  rules.after('block', 'playpen-words', ({ tokens }) => {
    for (const token of tokens) if (token.type === 'fence') written.set(token, token.info);
  });
  return (token) => {
    if (token.type !== 'fence') return undefined;
    const original = written.get(token) ?? token.info;
    const last = wordsIn(original).at(-1);
    const endsInJson = last !== undefined && FENCE_ATTRIBUTES.includes(last.name) && last.value.endsWith('}');
    if (!endsInJson || token.info === original) return token.info;
    // It made attributes of what it took, which Vue would refuse.
    Object.assign(token, { info: original, attrs: null });
    return original;
  };
}
