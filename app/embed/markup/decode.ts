export function encodingOf([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0 && second !== undefined);
  return isBig ? 'utf-16be' : 'utf-8';
}

/** A file's text, whether it was saved as UTF-8 or UTF-16. Throws rather than guess at a code page. */
export function decodeText(bytes: Uint8Array, declared?: string): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-16le' && bytes[2] === 0 && bytes[3] === 0)
    throw new Error('it is saved as UTF-32; save it as UTF-8');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    if (declared && !/^utf/i.test(declared)) return new TextDecoder(declared).decode(bytes);
    throw new Error('it is neither UTF-8 nor UTF-16; save it as UTF-8', { cause });
  }
}
