import { isUtf8 } from 'node:buffer';
import { UserError } from '../../common/user-error';

export interface Encoding {
  readonly name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  readonly bom: boolean;
}

// Bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. Some Node 20 releases decode these wrongly.
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Reads bytes as text, without any byte-order mark. `encode` gives the same bytes back. */
export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const { name, text } = decodeWithMark(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const bom = text.startsWith('\uFEFF');
  return { text: bom ? text.slice(1) : text, encoding: { name, bom } };
}

function decodeWithMark(bytes: Buffer): { name: Encoding['name']; text: string } {
  const name = utf16Order(bytes);
  if (name) {
    const even = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    return { name, text: (name === 'utf-16be' ? even.swap16() : even).toString('utf16le') };
  }
  if (isUtf8(bytes)) return { name: 'utf-8', text: bytes.toString('utf8') };
  const text = bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (c) => WINDOWS_EXTRAS[c.charCodeAt(0) - 0x80]);
  // A UTF-8 mark before other bytes is what appending to a file with the wrong tool leaves.
  return { name: 'windows-1252', text: text.replace(/^\xEF\xBB\xBF/, '\uFEFF') };
}

/** By its mark, or else by the zero bytes beside the ASCII characters with which our files begin. */
function utf16Order({ 0: a, 1: b, 2: c, 3: d }: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  return undefined;
}

export function encode(text: string, { name, bom }: Encoding): Buffer {
  if (name === 'windows-1252')
    return Buffer.from((bom ? '\xEF\xBB\xBF' : '') + toWindowsBytes(text), 'latin1');
  const bytes = Buffer.from((bom ? '\uFEFF' : '') + text, name === 'utf-8' ? 'utf8' : 'utf16le');
  return name === 'utf-16be' ? bytes.swap16() : bytes;
}

function toWindowsBytes(text: string): string {
  return text.replace(/[\u0100-\u{10FFFF}]/gu, (character) => {
    const place = WINDOWS_EXTRAS.indexOf(character);
    if (place < 0) throw new UserError(`Windows-1252 has no "${character}". Save the file as UTF-8 first.`);
    return String.fromCharCode(0x80 + place);
  });
}
