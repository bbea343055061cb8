// A number with commas in it.
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { withMessages } from '../../hints.ts';
import { change } from '../../repairs.ts';
import type { Broken } from '../broken.ts';

const found = withMessages({
  thousands: 'A comma separates two values, so a number cannot have one in it.',
});

export function thousands({ text, fault }: Broken): Diagnostic | undefined {
  const from = Math.max(0, fault.offset - 4);
  const match = [...text.slice(from, from + 40).matchAll(/\b\d{1,3}(,\d{3})+\b/g)].find(
    ({ index }) => index < fault.offset - from,
  );
  if (!match) return undefined;
  const start = from + match.index;
  return found(
    'thousands',
    {},
    change(match[0], match[0].replaceAll(',', ''), { start, end: start + match[0].length }),
  );
}
