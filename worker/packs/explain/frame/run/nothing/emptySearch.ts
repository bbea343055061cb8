// A search of the page that found nothing, and the nearest one that would find something.
import type { CallExpression } from 'acorn';
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { nearest } from '../../../../../analysis/nearness.ts';
import { keyName } from '../../../../../analysis/nodes.ts';
import { quotable } from '../../../../../analysis/words.ts';
import { markupOf } from '../../../../../protocol/job.ts';
import { withMessages } from '../../hints.ts';
import { change } from '../../repairs.ts';
import type { Scene } from '../scene.ts';

const found = withMessages({
  'no-element': '`{call}` on line {line} gave null: no element matches.',
  'near-element': '`{call}` on line {line} gave null: no element matches. The page does have `{near}`.',
  'id-with-sign': '`getElementById` takes the id alone, `{near}`. The `#` or `.` is for `querySelector`.',
  'element-not-there':
    '`{call}` on line {line} gave null. The HTML has such an element, but it was not in the page at that moment.',
});

function matches(page: Document, selector: string): boolean {
  try {
    return page.querySelector(selector) !== null;
  } catch {
    return false;
  }
}

/** Each id, class and tag of the page, as a selector. */
const simpleSelectors = (page: Document): string[] =>
  [...page.body.querySelectorAll('*')].flatMap(({ id, classList, localName }) => [
    ...(id ? [`#${id}`] : []),
    ...[...classList].map((name) => `.${name}`),
    localName,
  ]);

const bare = (selector: string): string => selector.replace(/^[#.]/, '');

function nearSelector(
  page: Document,
  selector: string,
  isFitting: (selector: string) => boolean,
): string | undefined {
  const known = simpleSelectors(page).filter(isFitting);
  for (const { 0: part, index } of selector.matchAll(/[#.]?[\w-]+/g)) {
    const name = known.some((other) => bare(other) === bare(part))
      ? bare(part)
      : nearest(bare(part), known.map(bare));
    const mended = known
      .filter((other) => bare(other) === name)
      .map((other) => selector.slice(0, index) + other + selector.slice(index + part.length));
    const [only, another] = new Set(mended.filter((other) => other !== selector && matches(page, other)));
    if (only && !another) return only;
  }
  return undefined;
}

export function emptySearch({ tree, job }: Scene, call: CallExpression): Diagnostic | undefined {
  const method = keyName(call.callee) ?? '';
  if (!/^(querySelector|getElementById|closest)$/.test(method)) return undefined;
  const [argument] = call.arguments;
  const values = {
    call: tree.quote({ start: call.callee.end - method.length, end: call.end }),
    line: tree.lineOf(call),
  };
  if (argument?.type !== 'Literal' || typeof argument.value !== 'string') return found('no-element', values);
  // A parsed document runs no script and fetches nothing.
  const page = new DOMParser().parseFromString(markupOf(job), 'text/html');
  const isById = method === 'getElementById';
  const selector = isById ? `#${bare(argument.value)}` : argument.value;
  const isAsWritten = !isById || bare(argument.value) === argument.value;
  if (matches(page, selector) && isAsWritten)
    return found(
      tree.source(call.callee).startsWith('document.') ? 'element-not-there' : 'no-element',
      values,
    );
  const mended = matches(page, selector)
    ? selector
    : nearSelector(page, selector, (other) => !isById || other.startsWith('#'));
  if (!mended) return found('no-element', values);
  const near = isById ? bare(mended) : mended;
  return found(
    mended === selector ? 'id-with-sign' : 'near-element',
    { ...values, near: quotable(near) },
    !/['"\\]/.test(near) &&
      change(argument.value, near, { start: argument.start + 1, end: argument.end - 1 }),
  );
}
