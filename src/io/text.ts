import { InputError } from '../core/errors.ts';

/** UTF-16 without a byte-order mark shows itself by the zero bytes of its Latin letters. */
function encodingOf(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0 && d > 0) || (a > 0 && c === 0 && d === 0 && (b === 0 || b === 0xfe))) {
    throw new InputError('This file is not text in UTF-8 or UTF-16. Save it as UTF-8.');
  }
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0)) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || (a === 0 && b > 0) ? 'utf-16be' : 'utf-8';
}

/** Text without its byte-order mark and the end mark of old editors, and with plain line ends. */
export function plainText(text: string): string {
  const end = text.endsWith('\u001a') ? -1 : undefined;
  return text
    .slice(0, end)
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
}

/** The text of a file in UTF-8 or UTF-16. Where its words matter little, one that is valid in neither is taken for Windows-1252. */
export function decodeText(bytes: Uint8Array, { wordsMatter = false } = {}): string {
  const encoding = encodingOf(bytes);
  try {
    return plainText(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    if (encoding !== 'utf-8') throw new InputError('This file is not valid UTF-16 text. Save it as UTF-8.');
    if (wordsMatter)
      throw new InputError('This file is not valid UTF-8, so its letters cannot be told. Save it as UTF-8.');
    return plainText(new TextDecoder('windows-1252').decode(bytes));
  }
}
