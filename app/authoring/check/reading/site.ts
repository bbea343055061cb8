// Which generator will read a file, since each has a Markdown of its own.
import { fenceRanges } from '../../fenceRanges.ts';
import { projectOf } from '../../lessons/project.ts';

/** `markdown` is CommonMark, for any other site. */
export const SITES = ['vitepress', 'docusaurus', 'astro', 'eleventy', 'markdown'] as const;
export type Site = (typeof SITES)[number];

const TEMPLATE_PAIR = /\{%-?\s*(raw|comment)\s*-?%\}[^]*\{%-?\s*end\1\s*-?%\}/;
const VUE_ONLY = /^(<script setup|<template (#|v-)|:{3,} code-group)/m;
const MDX_ONLY = /^[ \t>]*(\{\s*\/\*|`{3,4} *mdx-code-block$)/m;
const COMPONENT = /^[ \t]*<[A-Z][a-z]\w*[\s/>]/m;
/** MDX would take the code in these for prose. */
const RAW_CODE = /(^[ \t]*|>)<(pre|script)\b/im;

/** The text with each fence cut down to its first line. */
function outsideFences(text: string): string {
  let outside = '';
  let from = 0;
  for (const { start, end } of fenceRanges(text, true)) {
    outside += text.slice(from, start) + text.slice(start, end).split('\n', 1).join();
    from = end;
  }
  return outside + text.slice(from);
}

/** By syntax that only one of them has. */
function likelySite(file: string, text: string): Site {
  if (/\.mdx$/i.test(file)) return 'docusaurus';
  if (TEMPLATE_PAIR.test(text)) return 'eleventy';
  if (![VUE_ONLY, MDX_ONLY, COMPONENT].some((syntax) => syntax.test(text))) return 'markdown';
  const prose = outsideFences(text);
  if (VUE_ONLY.test(prose)) return 'vitepress';
  return MDX_ONLY.test(prose) || (COMPONENT.test(prose) && !RAW_CODE.test(prose)) ? 'docusaurus' : 'markdown';
}

export const siteOf = (file: string, text: string): Site =>
  projectOf(file)?.generator ?? likelySite(file, text);
