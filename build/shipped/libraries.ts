// The libraries that are bundled into dist/, and what for. They are `devDependencies` so that installing Playpen
// installs nothing else. The build fails when this list is not true.
export const LIBRARIES: Record<string, string> = {
  // In the host page.
  comlink: 'Calls between the page and the sandbox',
  diff: 'The lines that a repair changes',
  'es-module-lexer': 'What an author’s module, or a lesson’s worker, imports',
  fflate: 'The playground’s zips',
  'monaco-editor': 'The full editor',
  parse5: 'The addresses in the playground’s HTML, and reading HTML lessons in Node',
  preact: 'The element’s interface',
  prettier: 'Format',
  react: 'The playground’s interface',
  'react-dom': 'The playground’s interface',
  'sugar-high': 'Highlighting in the light editor',

  // In the sandbox, and some in lint too.
  '@csstools/css-tokenizer': 'The addresses in CSS',
  '@jridgewell/trace-mapping': 'Places in TypeScript',
  '@sveltejs/acorn-typescript': 'Parsing TypeScript',
  acorn: 'Parsing',
  'damerau-levenshtein': 'Near names',
  'eslint-scope': 'Scopes',
  estraverse: 'The tables that eslint-scope walks by',
  'magic-string': 'Source edits',
  mrmime: 'Content types',
  sucrase: 'Stripping types',
  typescript: 'The TypeScript that stripping cannot do',

  // In checks.
  '@sinonjs/fake-timers': 'Fake timers',
  '@vitest/expect': 'Vitest’s matchers',
  assert: 'node:assert',
  chai: 'Chai’s assertions',
  expect: 'Jest’s matchers',
  'jest-each': 'The titles of `test.each`',
  'jest-mock': 'Mocks and spies',
  'node-inspect-extracted': 'Values in those titles and messages',

  // In Node.
  '@mdit-vue/plugin-component': 'Reading Markdown as VitePress does',
  '@slorber/remark-comment': 'Reading comments as Docusaurus does',
  'acorn-jsx': 'Reading MDX',
  'acorn-walk': 'Finding a snippet’s output comments',
  'chrome-launcher': 'Finding a browser',
  'iconv-lite': 'Lessons in other encodings',
  'markdown-it': 'Reading Markdown',
  'mdast-util-from-markdown': 'Reading MDX',
  'mdast-util-mdx': 'Reading MDX',
  'micromark-extension-mdx-expression': 'Reading MDX',
  'micromark-extension-mdx-jsx': 'Reading MDX',
  'micromark-extension-mdxjs-esm': 'Reading MDX',
  yaml: 'Front matter',
};
