import { Failure } from './failure';

/** Without a byte-order mark, the zero beside a first character in ASCII shows UTF-16. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'utf-32';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

/** `file:line:column`, as editors and terminals link it. */
export function placeAt(name: string, text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `${name}:${lines.length}:${lines[lines.length - 1].length + 1}`;
}

/** A code page cannot be told from its bytes, so anything but Unicode is refused. */
export function decode(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-32')
    throw new Failure(name, 'It is not UTF-8 or UTF-16. Save it as UTF-8.');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const place = placeAt(name, text, text.indexOf('\ufffd'));
    throw new Failure(
      place,
      `This is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`,
    );
  }
}
