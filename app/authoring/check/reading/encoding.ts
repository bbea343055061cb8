// A file's encoding, for reading it and for writing it back.
import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { decodeText, encodingOf } from '../../../embed/markup/decode.ts';
import { isHtml } from './files.ts';

export interface Codec {
  name: string;
  /** Keeps a byte order mark, so that `encode` writes it again. */
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

const HEAD_BYTES = 2000;

/** The code page that a `<meta>` names, by the name that browsers take it for: `latin1` is `windows-1252`. */
function declaredIn(bytes: Buffer): string | undefined {
  const head = bytes.toString('latin1', 0, HEAD_BYTES).replace(/<!--[^]*?-->/g, '');
  const label = /<meta[^>]+charset\s*=\s*["']?([\w-]+)/i.exec(head)?.[1];
  if (!label || /^utf/i.test(label)) return undefined;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return label;
  }
}

function encodingNameOf(file: string, bytes: Buffer): string {
  const unicode = encodingOf(bytes);
  if (unicode !== 'utf-8') return unicode;
  // ASCII alone is valid UTF-8, yet a browser reads what is added to it in the page's code page.
  const mayBeCodePage = !isUtf8(bytes) || (isAscii(bytes) && isHtml(file));
  return (mayBeCodePage && declaredIn(bytes)) || unicode;
}

/** Not `TextDecoder`, which cannot encode, and in some versions of Node reads windows-1252 as Latin-1. */
export function codecFor(file: string, bytes: Buffer): Codec {
  const name = encodingNameOf(file, bytes);
  if (!iconv.encodingExists(name))
    throw new Error(`its encoding, ${name}, is not supported; save it as UTF-8`);
  return {
    name,
    decode: (content) => iconv.decode(content, name, { stripBOM: false }),
    encode: (text) => iconv.encode(text, name, { addBOM: false }),
  };
}

/** With no byte order mark, and `\n` for every line end. Throws rather than guess at a code page. */
export function lessonText(file: string, bytes: Buffer): string {
  const isCodePage = !isAscii(bytes) && !encodingNameOf(file, bytes).startsWith('utf');
  const text = isCodePage ? codecFor(file, bytes).decode(bytes) : decodeText(bytes);
  return text.replace(/\r\n?/g, '\n');
}
