// Lint marks in the light editor. With no pointer to hover with, a mark gives its reason while the caret is on it.
import { type ReactNode, type RefObject, useEffect, useState } from 'react';
import { onLateArrival } from '../../runner/loading/missingParts.ts';
import { lintMarksFor } from '../lint/marks.ts';
import type { EditorProps, LintMark } from '../types.ts';

const REVIEW_DELAY_MS = 400;

const columns = (text: string): number =>
  [...text].reduce((width, char) => width + (char === '\t' ? 2 - (width % 2) : 1), 0);

const underlineOf = ({ line, column, length }: LintMark, lines: string[]): Record<string, string> => ({
  top: `calc(var(--pad) + ${line - 1} * var(--line))`,
  left: `${columns((lines[line - 1] ?? '').slice(0, column - 1))}ch`,
  width: `${length}ch`,
});

interface Props extends EditorProps {
  input: RefObject<HTMLTextAreaElement | null>;
  /** Is given the style of each underline, and the text that they are for. */
  onFound(found: { text: string; underlines: Record<string, string>[] }): void;
}

/** Shows the reason for the mark at the caret. The rules are not loaded until the reader goes to edit. */
export function LightLint({ doc, surroundings, reasonFor, input, onFound }: Props): ReactNode {
  const [caret, setCaret] = useState<number | null | undefined>();
  const [found, setFound] = useState<{ text: string; marks: LintMark[] }>();
  const { name, text, syntax } = doc;
  const isWanted = caret !== undefined;
  const setting = JSON.stringify(isWanted && surroundings);

  useEffect(() => {
    const field = input.current as HTMLTextAreaElement;
    const listening = new AbortController();
    const follow = (): unknown => field.matches(':focus') && setCaret(field.selectionStart);
    for (const type of ['focus', 'click', 'keyup', 'input', 'selectionchange'])
      field.addEventListener(type, follow, listening);
    field.addEventListener('blur', () => setCaret(null), listening);
    follow();
    return () => listening.abort();
  }, [input]);

  useEffect(() => {
    if (!isWanted) return;
    const review = (): unknown =>
      lintMarksFor({ name, text, syntax }, JSON.parse(setting) as typeof surroundings).then(
        (marks) => {
          const lines = text.split('\n');
          setFound({ text, marks });
          onFound({ text, underlines: marks.map((mark) => underlineOf(mark, lines)) });
        },
        () => null,
      );
    const timer = setTimeout(review, REVIEW_DELAY_MS);
    const stopWaiting = onLateArrival(review);
    return () => {
      clearTimeout(timer);
      stopWaiting();
    };
  }, [isWanted, name, text, syntax, setting, onFound]);

  const marks = found?.text === text ? found.marks : [];
  const above = marks.length > 0 && caret != null ? text.slice(0, caret).split('\n') : [];
  const distance = ({ column }: LintMark): number => Math.abs(column - (above.at(-1)?.length ?? 0));
  const [mark] = marks.filter(({ line }) => line === above.length).sort((a, b) => distance(a) - distance(b));
  return (
    mark && (
      <p
        className="lint-reason"
        role="status"
        translate="yes"
        style={{ top: `calc(var(--pad) + ${mark.line} * var(--line))` }}
      >
        {reasonFor(mark)}
      </p>
    )
  );
}
