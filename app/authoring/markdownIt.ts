import { type PlaypenOptions, checkedOptions } from './fence.ts';
import type { CoreRules } from './fenceTokens.ts';
import { inlineShelf } from './lessons/inline.ts';
import { wrapFences } from './wrapTokens.ts';

export type { PlaypenOptions };

/** As much of markdown-it as this plugin touches, so that it fits any version of it. */
export interface MarkdownItLike {
  core: { ruler: CoreRules };
}

/** A markdown-it plugin that turns each fence marked `js run` into a `<js-playpen>`. */
export default function markdownItPlaypen(md: MarkdownItLike, given?: PlaypenOptions): void {
  wrapFences(md.core.ruler, checkedOptions(given), inlineShelf);
}
