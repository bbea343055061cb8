// Pages that each generator reads in its own way. Every snippet throws what it was given, so a report of
// `playpen check` tells which ones it found, in the Markdown or in the built site alike.
import fc from 'fast-check';

const block = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n`;
const telling = (name) =>
  `throw Error('${name}' + (typeof given === 'undefined' ? '' : ' ' + JSON.stringify(given)));`;
/** It stands alone, even on a site whose snippets share their page. */
const snippet = (name, info = 'js run') => block(info.replace(' ', ' scope=snippet '), telling(name));
const SETUP = block('js slot=setup', `const given = 'setup';`);
const prefixed = (text, prefix) => text.replace(/^(?=[^])/gm, prefix);

/** How each is read: by markdown-it, with and without templates, as CommonMark, or as MDX. */
export const DIALECTS = {
  vitepress: { extension: 'md', config: '.vitepress/config.js' },
  eleventy: { extension: 'md', config: 'eleventy.config.js' },
  docusaurus: { extension: 'md', config: 'docusaurus.config.js' },
  astro: { extension: 'md', config: 'astro.config.mjs' },
  'astro-mdx': { extension: 'mdx', config: 'astro.config.mjs' },
};
const ALL = Object.keys(DIALECTS);
const MDX = ['docusaurus', 'astro-mdx'];
const MARKDOWN = ALL.filter((dialect) => !MDX.includes(dialect));

/** Each has the dialects that it is for, its text, and what its snippets throw. */
const CASES = {
  'front-matter': [
    ALL,
    `---\ntitle: A\nsample: |\n${prefixed(snippet('no'), '  ')}  <!--\n  ~~~\n---\n\n${snippet('yes')}`,
    ['yes'],
  ],
  'toml-front-matter': [
    ['astro'],
    `+++\nsample = """\n${snippet('no')}"""\n+++\n\n${snippet('yes')}`,
    ['yes'],
  ],
  markers: [
    ALL,
    [
      snippet('no', 'ts /should run/'),
      snippet('no', 'ts /it should run now/'),
      snippet('no', 'ts ins=/we run it/ del="or run it"'),
      snippet('no', String.raw`ts title="a \" run b"`),
      snippet('yes', 'js run /not norun here/'),
      snippet('too', 'js /no slot=html here/ run'),
    ].join('\n'),
    ['yes', 'too'],
  ],
  json: [
    ALL,
    [
      'Żółw 😀 stands before them.\n',
      snippet('tight', 'js run globals={"given":1}'),
      snippet('spaced', 'js run globals={"given": {"a": [1, "b } run"]}}'),
      snippet('first', 'js globals={ "given": "x=y" } run title="a.js"'),
      snippet('entity', String.raw`js run globals={"given": "&amp; \\"}`),
      snippet('escaped', String.raw`js run globals="{\"given\": 2}"`),
    ].join('\n'),
    ['tight 1', 'spaced {"a":[1,"b } run"]}', 'first "x=y"', String.raw`entity "&amp; \\"`, 'escaped 2'],
  ],
  'html-comments': [
    [...MARKDOWN, 'docusaurus'],
    `<!--\n\n${snippet('no')}\n-->\n\n${snippet('yes')}`,
    ['yes'],
  ],
  'comment-in-a-tag': [
    ['vitepress', 'eleventy'],
    `<div>\n<!--\n\n${snippet('no')}\n</div>-->\n</div>\n\n${snippet('yes')}`,
    ['yes'],
  ],
  'mdx-comments': [
    MDX,
    `{/*\n\n${snippet('no')}\n} */}\n\n{/* ${snippet('no').trim()} */}\n\n> {/*\n${prefixed(snippet('no'), '> ')}> */}\n\n${snippet('yes')}`,
    ['yes'],
  ],
  'mdx-exports': [
    MDX,
    `export const sample = \`\n\n~~~js run\n${telling('no')}\n~~~\n\n\`;\n\n${snippet('yes')}`,
    ['yes'],
  ],
  'mdx-tags': [
    MDX,
    `export const Bold = () => <b>{'}'}</b>;\n\n<div\n  title="a"\n>\n${prefixed(snippet('deep') + SETUP, '      ')}</div>\n\n<js-playpen globals={'{"given": 3}'}>\n<pre>{\`${telling('string')}\`}</pre>\n</js-playpen>\n`,
    ['deep "setup"', 'string 3'],
  ],
  'mdx-code-block': [
    ['docusaurus'],
    `## Heading {#own-id}\n\n\`\`\`\`mdx-code-block\n<div>\n${snippet('inside')}</div>\n\`\`\`\`\n\n${block('mdx-code-block', '<div>')}\n${snippet('between')}<!-- a comment -->\n${SETUP}\n${block('mdx-code-block', '</div>')}`,
    ['inside', 'between "setup"'],
  ],
  'docusaurus-markdown': [
    ['docusaurus'],
    `---\nmdx:\n  format: md\n---\n\nText\n\n${prefixed(snippet('no'), '    ')}\n${snippet('yes')}`,
    ['yes'],
  ],
  raw: [
    ['eleventy'],
    [
      block('js run', `{% raw %}\n${telling('{{ inside }}')}\n{% endraw %}`),
      `{% raw %}\n${snippet('{{ around }}')}{% endraw %}\n${SETUP}`,
      `{% raw %}${snippet('{{ beside }}').trim()}{% endraw %}\n`,
      `{% comment %}\n${snippet('no')}{% endcomment %}\n`,
      snippet('{{ bare }} {% comment %}a{% endcomment %}'),
    ].join('\n'),
    ['{{ inside }}', '{{ around }} "setup"', '{{ beside }}', '{{ bare }} {% comment %}a{% endcomment %}'],
  ],
  nunjucks: [
    ['eleventy'],
    `---\ntemplateEngineOverride: njk,md\n---\n\n{#\n${snippet('no')}#}\n\n${snippet('{# yes #}')}`,
    ['{# yes #}'],
  ],
  'no-templates': [
    ['eleventy', 'vitepress', 'astro'],
    `---\ntemplateEngineOverride: md\n---\n\n${snippet('{% raw %}a{% endraw %}')}`,
    ['{% raw %}a{% endraw %}'],
  ],
  vue: [
    ['vitepress'],
    `<Badge text="new" />\n${snippet('below')}\n<template v-if="true">\n\n${snippet('template')}\n</template>\n`,
    ['below', 'template'],
  ],
};

/** By file name: `{ text, thrown }`. */
export function pagesFor(dialect) {
  const own = Object.entries(CASES).filter(([, [dialects]]) => dialects.includes(dialect));
  return Object.fromEntries(
    own.map(([name, [, text, thrown]]) => [`${name}.${DIALECTS[dialect].extension}`, { text, thrown }]),
  );
}

const WRAPPERS = [
  [ALL, (text) => prefixed(text, '> ')],
  [ALL, (text) => `- Item\n\n${prefixed(text, '  ')}`],
  [ALL, (text) => `1. Item\n${prefixed(text, '   ')}`],
  [ALL, (text) => `<div>\n\n${text}\n</div>\n`],
  [MDX, (text) => `<div>\n${prefixed(text, '     ')}</div>\n`],
  [['vitepress'], (text) => `::: tip\n${text}\n:::\n`],
  [['docusaurus'], (text) => `:::tip\n\n${text}\n:::\n`],
];
const LEAVES = [
  [ALL, snippet],
  [ALL, (name) => snippet(name) + SETUP],
  [ALL, (name) => `${snippet(name)}\nProse\n\n${SETUP}`],
  [ALL, (name) => `Prose\n${snippet(name, 'ts run globals={"given": [1, 2]}')}`],
  [ALL, (name) => snippet(name).replaceAll('```', '~~~~')],
  [ALL, (name) => `\`\`\`\`md\n${snippet(name)}\`\`\`\`\n`],
  [ALL, (name) => `Prose\n\n${prefixed(snippet(name), '    ')}`],
  [ALL, (name) => `<section>\n${snippet(name)}</section>\n`],
  [MARKDOWN, (name) => `${snippet(name)}<!-- a -->\n${SETUP}`],
  [MARKDOWN, (name) => `<!--\n${snippet(name)}-->\n`],
  [MDX, (name) => `${snippet(name)}{/* a */}\n${SETUP}`],
  [MDX, (name) => `{/*\n${snippet(name)}*/}\n`],
  [['eleventy'], (name) => `{% raw %}\n${snippet(`{{ ${name} }}`)}{% endraw %}\n`],
  [['eleventy'], (name) => `{% comment %}\n${snippet(name)}{% endcomment %}\n`],
];

/** Seeded pages of snippets within one another's wrappers, by file name. Only a generator can say what is right. */
export function randomPagesFor(dialect, count) {
  const oneOf = (list) =>
    fc.constantFrom(...list.filter(([dialects]) => dialects.includes(dialect)).map(([, make]) => make));
  const piece = fc.tuple(oneOf(LEAVES), fc.uniqueArray(oneOf(WRAPPERS), { maxLength: 2 }));
  const pages = fc.sample(fc.array(piece, { minLength: 4, maxLength: 8 }), { seed: 20, numRuns: count });
  const textOf = (pieces) =>
    pieces
      .map(([leaf, wrappers], at) => wrappers.reduce((text, wrap) => wrap(text), leaf(`s${at}`)))
      .join('\n');
  return Object.fromEntries(
    pages.map((pieces, at) => [`random-${at}.${DIALECTS[dialect].extension}`, { text: textOf(pieces) }]),
  );
}

/** What the snippets in a report threw, by the name that `keyOf` gives their file. */
export function thrownIn({ failures }, keyOf = (file) => file) {
  const thrown = {};
  for (const { file, kind, message } of failures) {
    if (/is left as plain code/.test(message)) continue;
    const text = kind === 'error' ? message.replace(/^Error: | \(if that is meant.*/g, '') : message;
    (thrown[keyOf(file)] ??= []).push(text);
  }
  return thrown;
}
