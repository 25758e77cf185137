// Here a file is text with one character for each byte.

export const WESTERN = 'Windows-1252';

interface CodePage {
  readonly name: string;
  /** What the detector calls it, and its near relatives. */
  readonly detectedAs: RegExp;
}

const LATIN: readonly CodePage[] = [
  { name: WESTERN, detectedAs: /8859-1$|1252/ },
  { name: 'Windows-1250', detectedAs: /8859-2|1250/ },
  { name: 'Windows-1254', detectedAs: /8859-9|1254/ },
];

/** With the bytes of their everyday letters. Where a text is too short to tell, the first that fits is taken. */
const OTHER_SCRIPTS: readonly (CodePage & { readonly letters: RegExp })[] = [
  {
    name: 'Windows-1251',
    detectedAs: /1251/,
    letters:
      /(?<![\x80-\xff])[\xab(]?(?:[\xc0-\xdf\xa8\xb2]?[\xe0-\xff\xb3\xb8\xba\xbf]+|[\xc0-\xdf]+|\x97)\xbb?(?![\x80-\xff])/g,
  },
  { name: 'Shift-JIS', detectedAs: /Shift_JIS/, letters: /[\x81-\x98][\x40-\xfc]/g },
  { name: 'EUC-KR', detectedAs: /EUC-KR/, letters: /[\xa1\xb0-\xc8][\xa1-\xfe]/g },
  { name: 'GBK', detectedAs: /GB18030/, letters: /[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/g },
  { name: 'EUC-JP', detectedAs: /EUC-JP/, letters: /[\xa1-\xa5\xb0-\xcf][\xa1-\xfe]/g },
  { name: 'Big5', detectedAs: /Big5/, letters: /[\xa1-\xc6][\x40-\x7e\xa1-\xfe]/g },
  {
    name: 'KOI8-R',
    detectedAs: /KOI8/,
    letters: /(?<![\x80-\xff])[\xe0-\xff]?[\xc0-\xdf\xa3]+(?![\x80-\xff])/g,
  },
  { name: 'Windows-1253', detectedAs: /8859-7|1253/, letters: /[\xc1-\xd9]?[\xdc-\xfe]+/g },
  { name: 'Windows-1255', detectedAs: /8859-8|1255/, letters: /[\xe0-\xfa]+/g },
  { name: 'Windows-1256', detectedAs: /1256/, letters: /[\xc1-\xed]+/g },
];

/** No Western word has three accented letters in a row, or is made of the pairs of Shift-JIS. */
const OF_OTHER_SCRIPT = /[\xa1-\xaa\xac-\xba\xbc-\xff]{3}|[\x81-\x83][^][\x81-\x9f]|^(?:[\x81-\x9f][^]){2}/;
const UMLAUTS_ALONE = /^[äöüÄÖÜß]+$/;
/** Nor has it a sign such as ³ or ¿ between letters, or a byte that Windows-1252 lacks. */
const OTHER_LATIN_LETTER = /[a-z][\xa1\xa3\xa5\xaf\xb1\xb3\xb6\xb9\xbe\xbf][a-z]|[\x81\x8d\x8f\x90\x9d]/i;

const SAMPLE_BYTES = 20_000;
/** In the detector's confidence, which runs from 0 to 100. */
const CLEAR_LEAD = 15;

const highBytesIn = (raw: string) => raw.replace(/[^\x80-\xff]+/g, '').length;

/** Nothing for text that is plainly Western. */
export function likeliestCodePage(raw: string): Promise<string | undefined> {
  // Keys and code are ASCII in any language, and would drown a short title.
  const sample = raw.split('\n').filter(highBytesIn).join(' ').slice(0, SAMPLE_BYTES);
  const words = sample.split(/[^@-\xff]+/).filter(highBytesIn);
  const foreign = words.filter((word) => OF_OTHER_SCRIPT.test(word) && !UMLAUTS_ALONE.test(word));
  return 3 * foreign.length > words.length ? amongOtherScripts(words.join(' ')) : amongLatin(sample, words);
}

async function amongOtherScripts(text: string): Promise<string> {
  const fitting = OTHER_SCRIPTS.filter(
    ({ letters }) => highBytesIn(text.replace(letters, '')) <= highBytesIn(text) / 8,
  );
  // The detector answers only after some dozens of characters.
  const [best] = await rank(` ${text} `.repeat(text.length < 200 ? 8 : 1), fitting);
  return best && best.confidence > CLEAR_LEAD ? best.name : (fitting.at(0)?.name ?? WESTERN);
}

async function amongLatin(text: string, accented: readonly string[]): Promise<string | undefined> {
  const ranking = await rank(text, LATIN);
  const other = ranking.find(({ name }) => name !== WESTERN);
  if (OTHER_LATIN_LETTER.test(text)) return other?.name ?? WESTERN;
  const western = ranking.find(({ name }) => name === WESTERN)?.confidence ?? 0;
  return other && accented.length >= 5 && other.confidence > western + CLEAR_LEAD ? other.name : undefined;
}

async function rank(raw: string, pages: readonly CodePage[]) {
  const { analyse } = await import('chardet');
  return analyse(Buffer.from(raw, 'latin1')).flatMap(({ name, confidence }) => {
    const page = pages.find(({ detectedAs }) => detectedAs.test(name));
    return page ? { name: page.name, confidence } : [];
  });
}
