// `--update`: rewrites comments in place, and leaves every other byte of the file as it is.
import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { replaceFile } from '../replaceFile.ts';
import { type Codec, codecFor } from './reading/encoding.ts';
import { readRegularFile } from './reading/files.ts';
import type { Edit } from './types.ts';

/** Why each edit that was not made was not. */
export type Refusals = Map<Edit, string>;

const ANYONE_MAY_WRITE = 0o222;

const asIs = (text: string): string => text;
const escaping =
  (chars: RegExp) =>
  (text: string): string =>
    text.replace(
      chars,
      (char) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' })[char] as string,
    );

/** An author may escape more or less of HTML, and a new comment is written as the old one was. */
const SPELLERS = {
  verbatim: [asIs],
  html: [escaping(/[&<]/g), escaping(/[&<>]/g), escaping(/[&<>"]/g)],
  string: [],
};

/** `pieces` are the file's lines with their line ends between them. Returns whether the comment was found. */
function apply(pieces: string[], { line, old, lines, spelling }: Edit): boolean {
  const [first, last] = [(line - 1) * 2, (line + old.length - 2) * 2];
  const spell = SPELLERS[spelling].find((candidate) =>
    old.every((text, at) => pieces[first + at * 2]?.includes(candidate(text))),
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

function reasonAgainst({ lines, spelling }: Edit, codec: Codec): string | undefined {
  if (spelling === 'string') return 'the code is in a string of JSX';
  const lacking = [...lines.join('')].find((char) => codec.decode(codec.encode(char)) !== char);
  return lacking && `the file is in ${codec.name}, which has no "${lacking}"; save it as UTF-8`;
}

function isWritable(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    // The superuser may write to anything.
    return (statSync(file).mode & ANYONE_MAY_WRITE) !== 0;
  } catch {
    return false;
  }
}

/** Throws if the file is left as it was. */
function updateFile(file: string, edits: Edit[], refusals: Refusals): void {
  const bytes = readRegularFile(file);
  const codec = codecFor(file, bytes);
  const text = codec.decode(bytes);
  if (!codec.encode(text).equals(bytes))
    throw new Error(`not all of it would stay as it is in ${codec.name}; save it as UTF-8`);
  // Its folder may allow a replacement that the file itself does not.
  if (!isWritable(file)) throw new Error('it is read-only');
  if (statSync(file).nlink > 1) throw new Error('it has other hard links, which a new file would not keep');

  const pieces = text.split(/(\r\n?|\n)/);
  // From the end, so that no edit moves another's line. Snippets that share a `src` each bring the same edit.
  const lines = [...new Set(edits.map(({ line }) => line))].sort((a, b) => b - a);
  for (const line of lines) {
    const same = edits.filter((edit) => edit.line === line) as [Edit, ...Edit[]];
    const isAgreed = new Set(same.map((edit) => edit.lines.join('\n'))).size === 1;
    let reason = isAgreed
      ? reasonAgainst(same[0], codec)
      : 'the snippets that share it give different results';
    if (!reason && !apply(pieces, same[0])) reason = 'the comment is not written there as it was run';
    if (reason) for (const edit of same) refusals.set(edit, reason);
  }
  if (edits.some((edit) => !refusals.has(edit))) replaceFile(file, codec.encode(pieces.join('')));
}

function realPathOf(file: string): string {
  try {
    return realpathSync(file);
  } catch {
    // Reading it will say why.
    return file;
  }
}

/** Each file is replaced whole or not at all. One that cannot be does not hold up the others. */
export function applyEdits(edits: Edit[]): Refusals {
  const refusals: Refusals = new Map();
  const byFile = new Map<string, [Edit, ...Edit[]]>();
  for (const edit of edits) {
    const path = realPathOf(edit.file);
    byFile.set(path, [edit, ...(byFile.get(path) ?? [])]);
  }
  for (const own of byFile.values()) {
    const { file } = own[0];
    try {
      updateFile(file, own, refusals);
    } catch (error) {
      for (const edit of own) refusals.set(edit, `${file} is left as it was: ${(error as Error).message}`);
    }
  }
  return refusals;
}
