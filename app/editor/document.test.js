import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeBetween } from '../ui/textChange.ts';
import { EditorDocument } from './document.ts';
import { applyChange, caretAt } from './text/change.ts';

const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n', '🐢', '🐇'), maxLength: 8 });

test('a change turns one text into the other, and splits no character', () => {
  fc.assert(
    fc.property(text, text, (before, after) => {
      const change = changeBetween(before, after);
      expect(applyChange(before, change)).toBe(after);
      expect([change.insert, before.slice(change.from, change.to)].every((part) => part.isWellFormed())).toBe(
        true,
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('undo goes back through earlier texts to the first, and redo returns to the last', () => {
  fc.assert(
    fc.property(
      text,
      fc.array(fc.tuple(fc.constantFrom('type', 'erase', 'replace'), text)),
      (first, edits) => {
        const document = new EditorDocument(first);
        const past = [first];
        for (const [kind, given] of edits) {
          const next = {
            type: document.text + given.slice(0, 2),
            erase: document.text.slice(0, -1),
            replace: given,
          }[kind];
          if (kind === 'replace') document.replace(next);
          else document.record(next, caretAt(next.length));
          past.push(next);
        }
        const last = document.text;
        for (let at = past.length; document.next('undo');) {
          document.travel('undo');
          at = past.lastIndexOf(document.text, at - 1);
          expect(at).toBeGreaterThanOrEqual(0);
          expect(document.selection.head).toBeLessThanOrEqual(document.text.length);
        }
        expect(document.text).toBe(first);
        while (document.next('redo')) document.travel('redo');
        expect(document.text).toBe(last);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
