export type ScriptLanguage = 'javascript' | 'typescript';
export type Language = ScriptLanguage | 'json' | 'css' | 'html' | 'text';

export interface Dialect {
  language: Language;
  hasJsx: boolean;
}

const PLAIN_TEXT = [
  'txt',
  'md',
  'markdown',
  'csv',
  'tsv',
  'vtt',
  'yml',
  'yaml',
  'glsl',
  'vert',
  'frag',
  'wgsl',
];

const BY_EXTENSION: Record<string, Language> = {
  js: 'javascript',
  mjs: 'javascript',
  cjs: 'javascript',
  jsx: 'javascript',
  ts: 'typescript',
  mts: 'typescript',
  cts: 'typescript',
  tsx: 'typescript',
  json: 'json',
  geojson: 'json',
  webmanifest: 'json',
  css: 'css',
  html: 'html',
  htm: 'html',
  svg: 'html',
  xml: 'html',
  ...Object.fromEntries(PLAIN_TEXT.map((extension) => [extension, 'text'])),
};

/** In lower case and without its dot; empty for a name that has none. */
export const extensionOf = (name: string): string => /\.([^./]+)$/.exec(name)?.[1]?.toLowerCase() ?? '';

export function languageByExtension(name: string): Language | undefined {
  const extension = extensionOf(name);
  return Object.hasOwn(BY_EXTENSION, extension) ? BY_EXTENSION[extension] : undefined;
}

/** What a run's texts are, where their names do not tell. */
interface Setting {
  language: ScriptLanguage;
  setup?: { name: string }[];
}

/** What a file is. The snippet itself has no name, and its page's parts are named `html` and `css`. */
export function dialectOf(name: string | undefined, { language, setup = [] }: Setting): Dialect {
  // A setup block is named after a snippet's id, which may be anything.
  if (name === undefined || setup.some((block) => block.name === name)) return { language, hasJsx: false };
  if (name === 'html' || name === 'css') return { language: name, hasJsx: false };
  const extension = extensionOf(name);
  return {
    language: languageByExtension(name) ?? language,
    hasJsx: extension === 'jsx' || extension === 'tsx',
  };
}

export const isTyped = (name: string | undefined, setting: Setting): boolean =>
  dialectOf(name, setting).language === 'typescript';

/** SVG and XML are markup too, but no pages. */
export const isPage = (name: string): boolean => /\.html?$/i.test(name);

export const isScript = ({ language }: Dialect): boolean =>
  language === 'javascript' || language === 'typescript';

/** By its name, as in `jquery.min.js`. Nobody reads or edits such a file. */
export const isMinified = (name: string): boolean => /\.min\.(m?js|css)$/i.test(name);
