import { isUtf8 } from 'node:buffer';
import { UserError } from '../../common/user-error';
import { decode, encode } from './encoding';
import { likeliestCodePage, WESTERN } from './guess-code-page';

/** A file's text, and the way back to bytes in the same encoding. */
export interface DecodedFile {
  readonly text: string;
  /** The name of the encoding, if it is a guess that the user should know of. */
  readonly guess?: string;
  encode(text: string): Uint8Array | PromiseLike<Uint8Array>;
}

/** Unicode and Western text are recognised. For any other code page there is only a guess. */
export async function decodeFile(bytes: Uint8Array): Promise<DecodedFile> {
  const { text, encoding } = decode(bytes);
  const plain = { text, encode: (next: string) => encode(next, encoding) };
  if (encoding.name !== 'windows-1252' || bytes.includes(0)) return plain;
  const raw = Buffer.from(bytes).toString('latin1');
  if (isMostlyUtf8(raw, encoding.bom)) return withStrayBytes(raw);
  const codePage = await likeliestCodePage(raw);
  if (codePage === undefined) return plain;
  if (codePage === WESTERN) return { ...plain, guess: WESTERN };
  return {
    text: new TextDecoder(codePage).decode(bytes),
    guess: codePage,
    encode: (next) => encodeIn(codePage, next),
  };
}

// Below, `raw` is a file with one character for each byte.

const bytesOf = (raw: string) => Buffer.from(raw, 'latin1');
const rawUtf8 = (text: string) => Buffer.from(text).toString('latin1');

const SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Other encodings form a UTF-8 sequence by chance, but seldom a whole word of them. */
function isMostlyUtf8(raw: string, hasMark: boolean): boolean {
  const runs = raw.match(/[\x80-\xff]+/g) ?? [];
  const lengthOf = (some: string[]) => some.reduce((sum, run) => sum + run.length, 0);
  return hasMark || 2 * lengthOf(runs.filter((run) => isUtf8(bytesOf(run)))) >= lengthOf(runs);
}

/** What pasting or appending with the wrong tool leaves. Lines that hold a stray byte are kept, and never changed. */
function withStrayBytes(raw: string): DecodedFile {
  const mark = raw.startsWith('\xEF\xBB\xBF') ? raw.slice(0, 3) : '';
  const damaged = new Map<string, string>();
  const lines = raw
    .slice(mark.length)
    .split('\n')
    .map((line) => {
      if (isUtf8(bytesOf(line))) return bytesOf(line).toString();
      const text = line.replace(SEQUENCE_OR_BYTE, (bytes) => decode(bytesOf(bytes)).text);
      damaged.set(text, line);
      return text;
    });
  return {
    text: lines.join('\n'),
    guess: 'UTF-8 with stray bytes of Windows-1252',
    encode(text) {
      const next = text.split('\n');
      const kept = new Set(next);
      if ([...damaged.keys()].some((line) => !kept.has(line)))
        throw new UserError(
          'The line to change holds a byte that is not UTF-8. Save the file as UTF-8 first.',
        );
      return bytesOf(mark + next.map((line) => damaged.get(line) ?? rawUtf8(line)).join('\n'));
    },
  };
}

/** Node only decodes, so this finds each character's bytes by decoding all that there are. */
function encodeIn(codePage: string, text: string): Buffer {
  const decoder = new TextDecoder(codePage);
  const table = new Map<string, string>();
  const learn = (...bytes: number[]) => {
    const character = decoder.decode(Uint8Array.from(bytes));
    if (!table.has(character)) table.set(character, String.fromCharCode(...bytes));
    return character !== '\uFFFD';
  };
  for (let first = 0x80; first <= 0xff; first++)
    if (!learn(first)) for (let second = 0x40; second < 0xff; second++) learn(first, second);
  return bytesOf(
    text.replace(/[^\0-\x7f]/gu, (character) => {
      const bytes = table.get(character);
      if (bytes) return bytes;
      throw new UserError(`${codePage} has no "${character}". Save the file as UTF-8 first.`);
    }),
  );
}
