import { join } from 'node:path';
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
  remark: (text, options, path) =>
    String(
      unified()
        .use(remarkParse)
        .use(remarkPlaypen, options)
        .use(remarkRehype)
        .use(rehypeStringify)
        .processSync({ value: text, path }),
    ),
  'markdown-it': (text, options, path) =>
    new MarkdownIt().use(markdownItPlaypen, options).render(text, { path }),
};
const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;

describe.each(Object.keys(RENDERERS))('%s', (name) => {
  const render = (text, options) =>
    serialize(parseFragment(RENDERERS[name](text, options))).replaceAll('\n', '');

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

  test('keeps the escapes in JSON, and reads past other tools’ words', () => {
    const json = String.raw`{"a":"x\"y\\z&lt;"}`;
    const [element] = parseFragment(RENDERERS[name](fence(`js run globals='${json}'`, '1'))).childNodes;
    expect(element.attrs).toEqual([{ name: 'globals', value: json }]);
    for (const info of ['js:line-numbers run', 'js{1,3} run', 'js [a tab] run'])
      expect(render(fence(info, '1'))).toContain('<js-playpen>');
    expect(render(fence('js [do not run this]', '1'))).not.toContain('js-playpen');
  });

  test('takes every JavaScript fence with all, and refuses an option that it does not know', () => {
    const text = ['js', 'javascript', 'js norun', 'json', 'ts'].map((info) => fence(info, '1')).join('');
    expect(render(text, { all: true, scope: 'page' }).match(/<js-playpen[^>]*>/g)).toEqual(
      Array(2).fill('<js-playpen scope="page">'),
    );
    expect(() => render(text, { scope: 'site' })).toThrow('"page" or "snippet"');
  });

  test('shows and carries a file from beside the Markdown, or says why not', () => {
    const path = join(import.meta.dirname, 'lesson.md');
    const html = RENDERERS[name](fence('ts run src=./usageError.ts', ''), {}, path);
    expect(html).toMatch(
      /data-source="[^"]*class%20UsageError[^]*<code class="language-ts">[^<]*class UsageError/,
    );
    expect(() => RENDERERS[name](fence('js run dir=./none', ''), {}, path)).toThrow(
      /lesson.md: Could not read dir=.\/none/,
    );
    expect(() => render(fence('js run src=./a.js', ''))).toThrow('not told which file');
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
