/** Lower-case words without accents, so that "Qualität", "qualitaet" and "QUALITAT" are one. */
export function wordsOf(text: string): string {
  return text
    .slice(0, 300)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, '')
    .replaceAll('&', ' and ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

export const CHAPTER_PREFIX =
  /^(?:(?:arc ?42|chap(?:ter)?|ch|section|sec|kapitel|kap|capitulo|seccion) ?)*(\d{1,2})(?: |$)/;

/** The 5 of "5. Building blocks", "05_x" or "chap-05-x". A record's 0005 is no chapter number. */
export function chapterNumber(text: string): number | undefined {
  const digits = CHAPTER_PREFIX.exec(wordsOf(text))?.[1];
  return digits === undefined ? undefined : Number(digits);
}
