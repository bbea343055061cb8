import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maskSnippets, unmask } from './templateMask.ts';

const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((some) => some.join(''));

test('hides every template tag in a snippet and none outside, and gives the text back', () => {
  const code = textOf('{', '{{', '}}', '{%', '%}', '{#', '#}', 'x', ' ', '\n', '😀');
  fc.assert(
    fc.property(code, fc.constantFrom('', '\uFEFF', '😀 {{ title }}\n\n'), (source, before) => {
      const after = '\n```\n\n```js\n{{ kept }}\n```\n';
      const text = `${before}\`\`\`js run\n${source}${after}`;
      const masked = maskSnippets(text, {});
      expect([masked.startsWith(before), masked.endsWith(after), unmask(masked)]).toEqual([true, true, text]);
      expect(masked.slice(before.length, -after.length)).not.toMatch(/\{[{%#]|#\}/);
    }),
    { seed: 12 },
  );
});
