// HTML or JSX where JavaScript belongs.
import { type Diagnostic, put, withEdits } from '../../../../../analysis/diagnostic.ts';
import { isJsx } from '../../../../../analysis/nodes.ts';
import { isFault } from '../../../../../analysis/parse.ts';
import { Tree } from '../../../../../analysis/tree.ts';
import { withMessages } from '../../hints.ts';
import { repair } from '../../repairs.ts';
import { type Broken, lineOfFault, readAs } from '../broken.ts';

const found = withMessages({
  jsx: 'This is JSX, which a tool must turn into JavaScript first. Here, make elements with `document.createElement`, or put the markup in a string.',
  html: 'This looks like HTML. Only JavaScript goes here, without `<script>` tags.',
});

export function markup(broken: Broken): Diagnostic | undefined {
  const { text, fault, parser } = broken;
  if (!/<[a-z!/>]/i.test(text.slice(Math.max(0, fault.offset - 200), fault.offset + 2))) return undefined;
  const tags = [...text.matchAll(/^[ \t]*<\/?script\b[^>\n]*>[ \t]*(\r?\n)?/gim)].map(({ index, 0: tag }) =>
    put({ start: index, end: index + tag.length }, ''),
  );
  if (tags.length > 0)
    return found(
      'html',
      {},
      !isFault(parser.parse(withEdits(text, tags))) && repair('remove-tags', {}, ...tags),
    );
  const startsStatement =
    /^\s*<[a-z!/]/i.test(lineOfFault(broken)) && !/[(=>]\s*$/.test(text.slice(0, fault.offset).slice(-200));
  if (startsStatement) return found('html');
  const asJsx = readAs(broken, { language: 'typescript', hasJsx: true });
  return asJsx && new Tree(asJsx).nodes.some(isJsx) ? found('jsx') : undefined;
}
