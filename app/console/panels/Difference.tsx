// Shows a value beside the one that it was compared with, so that the difference can be seen.
import type { ReactNode } from 'react';
import { changeBetween } from '../../ui/textChange.ts';

/** What takes no room, or passes for a space. */
const UNSEEN = /(?![ \n])[\p{C}\p{Z}\p{DI}\u2800]/gu;
/** Within an emoji these are meant, and are no news. */
const EMOJI = /(\p{ExtPict}(?:\uFE0F|\p{EMod}|\u200D\p{ExtPict})*)/u;
/** Other alphabets' letters and typographers' marks, which pass for ASCII. */
const LOOKALIKE = /[\p{sc=Cyrillic}\p{sc=Greek}\u2010-\u2015\u2212]/u;

const escaped = (character: string): string => {
  const code = (character.codePointAt(0) as number).toString(16).toUpperCase();
  return code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, '0')}`;
};

export const withUnseenShown = (text: string): string =>
  text
    .split(EMOJI)
    .map((piece, at) => (at % 2 ? piece : piece.replace(UNSEEN, escaped)))
    .join('');

export function Difference({ text, other }: { text: string; other: string }): ReactNode {
  const { from, to, insert: theirs } = changeBetween(text, other);
  const ours = text.slice(from, to);
  const looksAlike =
    text.normalize('NFKC') === other.normalize('NFKC') ||
    (ours.length === theirs.length &&
      [...ours].every(
        (character, at) =>
          character === theirs[at] || LOOKALIKE.test(character) !== LOOKALIKE.test(theirs[at] ?? ''),
      ));
  return (
    <>
      <span>{withUnseenShown(text.slice(0, from))}</span>
      <mark>{ours.replace(looksAlike ? /[^ -~\n]/gu : UNSEEN, escaped)}</mark>
      <span>{withUnseenShown(text.slice(to))}</span>
    </>
  );
}
