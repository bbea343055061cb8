// `--update`: rewrites comments in place, and leaves every other byte of the file as it is.
import { isUtf8 } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';
import { encodingOf } from '../../embed/decode.ts';
import type { Edit } from './types.ts';

interface Codec {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
  holds(text: string): boolean;
}

function codecFor(bytes: Buffer): Codec {
  const encoding = encodingOf(bytes);
  // A page in a code page that it declares is taken byte for byte, which is right for ASCII alone.
  const name = encoding !== 'utf-8' ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1';
  const swapped = (buffer: Buffer): Buffer =>
    encoding === 'utf-16be' ? Buffer.from(buffer).swap16() : buffer;
  return {
    decode: (buffer) => swapped(buffer).toString(name),
    encode: (text) => swapped(Buffer.from(text, name)),
    holds: (text) => name !== 'latin1' || /^[ -~\t]*$/.test(text),
  };
}

const asIs = (text: string): string => text;
const escaping =
  (chars: RegExp) =>
  (text: string): string =>
    text.replace(
      chars,
      (char) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' })[char] as string,
    );

/** `pieces` are the file's lines with their line ends between them. Returns whether the comment was found. */
function apply(pieces: string[], { line, old, lines }: Edit): boolean {
  const [first, last] = [(line - 1) * 2, (line + old.length - 2) * 2];
  const through = pieces.slice(0, first + 1).join('');
  const above = through.slice(0, through.lastIndexOf((old[0] as string).slice(0, 2))).toLowerCase();
  const isInPre =
    above.lastIndexOf('<pre') >
    Math.max(...['</pre', '<script', '```', '~~~'].map((end) => above.lastIndexOf(end)));
  const spell = (isInPre ? [escaping(/[&<]/g), escaping(/[&<>]/g), escaping(/[&<>"]/g)] : [asIs]).find(
    (candidate) => old.every((text, at) => pieces[first + at * 2]?.includes(candidate(text))),
  );
  if (!spell) return false;

  const [opening, closing] = [pieces[first], pieces[last]] as [string, string];
  const before = opening.slice(0, opening.lastIndexOf(spell(old[0] as string)));
  const tail = spell(old.at(-1) as string);
  const after = closing.slice(closing.lastIndexOf(tail) + tail.length);
  const second = pieces[first + 2] ?? '';
  // Further lines go below the first, and stay within a quotation.
  const indent =
    old.length > 1
      ? second.slice(0, second.lastIndexOf(spell(old[1] as string)))
      : before.replace(
          /^([\s>]*)(.*)/,
          (_, margin: string, code: string) => margin + ' '.repeat(code.length),
        );
  const lineEnd = pieces[first + 1] ?? pieces[1] ?? '\n';
  pieces.splice(first, last - first + 1, before + lines.map(spell).join(lineEnd + indent) + after);
  return true;
}

/** Returns the edits that were made. */
export function applyEdits(edits: Edit[]): Set<Edit> {
  const made = new Set<Edit>();
  for (const file of new Set(edits.map((edit) => edit.file))) {
    const bytes = readFileSync(file);
    const codec = codecFor(bytes);
    const pieces = codec.decode(bytes).split(/(\r\n?|\n)/);
    // From the end, so that no edit moves another's line.
    const own = edits.filter((edit) => edit.file === file).sort((a, b) => b.line - a.line);
    const done = own.filter((edit) => codec.holds(edit.lines.join('')) && apply(pieces, edit));
    if (done.length > 0) writeFileSync(file, codec.encode(pieces.join('')));
    for (const edit of done) made.add(edit);
  }
  return made;
}
