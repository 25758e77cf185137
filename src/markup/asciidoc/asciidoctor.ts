import type { Document } from '@asciidoctor/core';

async function loadLibrary() {
  const library = await import('@asciidoctor/core');
  // It turns the text of titles, items and cells into HTML as it parses, with no option against that.
  // We need the text as written, to find it in the file.
  Object.assign(library.AbstractNode.prototype, { applySubs: (text: unknown) => Promise.resolve(text) });
  // Its readers of nested blocks would write their warnings to the console.
  Object.defineProperty(library.Reader.prototype, 'logger', { value: new library.NullLogger() });
  return library;
}

/** A bundle of its own, which is loaded when the first AsciiDoc page is met. */
let library: ReturnType<typeof loadLibrary> | undefined;

/** Counts of columns, cells and spaces that it would really allocate. */
const HUGE_COUNT =
  /(?<!\d)\d{3,}(?=\*[<^>.a-z]{0,5}[|!",\]]|(\.\d+)?\+[<^>.a-z]{0,5}[|!])|(?<=\b(cols|indent|tabsize)(="?|: ))\d{3,}(?![\d,;%])/g;

/** Without what would exhaust its memory, its time or its stack. */
const tamed = (line: string) =>
  line
    .replace(HUGE_COUNT, (count) => '1'.padStart(count.length, '0'))
    .replace(/\s{200,}/g, ' ')
    .replace(/^(> ){20,}/, '> ');

/** The secure mode reads no file and no URL. */
export async function parse(lines: readonly string[]): Promise<Document> {
  const { load } = await (library ??= loadLibrary());
  return load(lines.map(tamed), {
    safe: 'secure',
    sourcemap: true,
    logger: null,
    attributes: { 'sectids!': '' },
  });
}
