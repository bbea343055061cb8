export const wordsIn = (text: string): string[] => text.match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu) ?? [];

const MAX_QUOTED_CHARS = 48;

/** Code, cut down to fit between backticks in a sentence. */
export function quotable(code: string): string {
  const text = code
    .slice(0, 400)
    .replace(/\s*\n\s*/g, ' ')
    .replaceAll('`', "'");
  return text.length > MAX_QUOTED_CHARS ? `${text.slice(0, MAX_QUOTED_CHARS - 1)}…` : text;
}
