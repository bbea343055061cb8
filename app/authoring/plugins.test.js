import MarkdownIt from 'markdown-it';
import { parseFragment, serialize } from 'parse5';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';
import markdownItPlaypen from './markdownIt.ts';
import remarkPlaypen from './remark.ts';

const RENDERERS = {
  remark: (text) =>
    String(
      unified().use(remarkParse).use(remarkPlaypen).use(remarkRehype).use(rehypeStringify).processSync(text),
    ),
  'markdown-it': (text) => new MarkdownIt().use(markdownItPlaypen).render(text),
};
const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;

describe.each(Object.keys(RENDERERS))('%s', (name) => {
  const render = (text) => serialize(parseFragment(RENDERERS[name](text))).replaceAll('\n', '');

  test('wraps a fence marked run, and passes its options on', () => {
    expect(
      render(
        fence(
          'js run timeout-ms=500 allow="https://a.example https://b.example" readonly title=x onclick=y',
          '1 < 2',
        ),
      ),
    ).toBe(
      '<js-playpen timeout-ms="500" allow="https://a.example https://b.example" readonly=""><pre><code class="language-js">1 &lt; 2</code></pre></js-playpen>',
    );
    expect(render(`> ~~~TS run\n> 1\n> ~~~`)).toContain('<blockquote><js-playpen language="typescript">');
  });

  test('leaves other fences alone', () => {
    expect(
      render(
        fence('js', '1') +
          fence('sh run', 'ls') +
          fence('js title="run"', '1') +
          fence('js slot=checks', '1'),
      ),
    ).not.toMatch(/js-playpen|hidden/);
  });

  test('takes the parts that follow a snippet', () => {
    expect(
      render(
        fence('js run', '1') + fence('html slot=html', '</pre><b>') + fence('js slot=file name=./a.js', '2'),
      ),
    ).toContain(
      '<pre slot="html" hidden="">&lt;/pre&gt;&lt;b&gt;</pre><pre slot="file" data-name="./a.js" hidden="">2</pre></js-playpen>',
    );
  });
});
